import { rowHeight } from '../../platform/settings';
import type { ScrollModel } from './scroll-model';

/** Further than this many viewports at once, it is the scrollbar's thumb that moved. */
const LONGEST_STEP = 2;

/** Keeps an element's scrollbar, its sizes and the model in step. */
export class ScrollLink {
  private readonly listening = new AbortController();
  private readonly sizes = new ResizeObserver(() => this.onResize());
  private knownScrollTop = 0;
  private firstLine: number | undefined;

  constructor(
    private readonly element: HTMLElement,
    private readonly content: HTMLElement,
    private readonly model: ScrollModel,
  ) {
    const { signal } = this.listening;
    element.addEventListener('scroll', () => this.onScroll(), { signal });
    element.addEventListener('wheel', (event) => this.onWheel(event), { signal, passive: false });
    this.sizes.observe(element);
    this.sizes.observe(content);
  }

  /** Call after each drawing. With the line of the first child, the children are measured. */
  drawn(scrollTop: number, firstLine: number | undefined): void {
    this.firstLine = firstLine;
    if (Math.abs(scrollTop - this.knownScrollTop) >= 1) {
      this.element.scrollTop = scrollTop;
      this.knownScrollTop = this.element.scrollTop;
    }
    this.measure();
  }

  end(): void {
    this.listening.abort();
    this.sizes.disconnect();
    this.element.style.removeProperty('--widest');
  }

  private measure(): void {
    const { firstLine, content, model } = this;
    if (firstLine === undefined || content.offsetHeight === 0) return;
    // Under a zoom, a row's height is not quite whole.
    const rowsOf = (line: Element): number =>
      Math.round(line.getBoundingClientRect().height) / rowHeight.peek();
    model.heights.value = model.heights.peek().with(firstLine, Array.from(content.children, rowsOf));
  }

  private onScroll(): void {
    const { model } = this;
    const { scrollTop, scrollHeight, clientHeight } = this.element;
    const step = scrollTop - this.knownScrollTop;
    if (step === 0) return;
    this.knownScrollTop = scrollTop;
    const pixelsARow = model.pixelsARow.peek();
    if (scrollTop <= 0) model.scrollTo(0);
    else if (scrollTop >= scrollHeight - clientHeight - 1) model.scrollTo(Infinity);
    else if (!model.isScaled.peek() && Math.abs(step) < LONGEST_STEP * clientHeight)
      model.scrollBy(step / pixelsARow);
    else model.scrollTo(model.heights.peek().lineAt(scrollTop / pixelsARow));
  }

  /** One pixel of a scaled scrollbar can be many lines, so the wheel moves the model itself. */
  private onWheel(event: WheelEvent): void {
    const { model } = this;
    if (!model.isScaled.peek() || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    const rowsAUnit = [1 / rowHeight.peek(), 1, model.linesInView.peek()][event.deltaMode] ?? 1;
    model.scrollBy(event.deltaY * rowsAUnit);
    this.element.scrollLeft += event.deltaX;
  }

  private onResize(): void {
    const { element, content } = this;
    if (element.clientHeight > 0) this.model.height.value = element.clientHeight;
    // Without this the view would jump sideways whenever the widest line scrolled away.
    if (content.offsetWidth > element.clientWidth)
      element.style.setProperty('--widest', `${content.offsetWidth}px`);
    this.measure();
  }
}
