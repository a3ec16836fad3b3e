import type { JSX } from 'preact';
import type { NodeId } from '../../../core/json/tag';
import type { Settings } from '../../../core/settings/settings';
import { describeRows } from '../../../core/tree/describe-rows';
import { DuplicateKeys } from '../../../core/tree/duplicate-keys';
import type { Row, RowWindow } from '../../../core/tree/row';
import type { TreeModel } from '../../../core/tree/tree-model';
import type { Line } from '../../../core/tree/visible-rows';
import { stickyRows } from '../../document/state/sticky-rows';
import { DrawnRow } from '../../document/tree/draw-row';
import { indentsAmong, treeClass, unitOf } from '../../document/tree/tree-layout';
import { rowHeightOf } from '../../platform/apply-settings';
import { LineHeights } from '../../ui/scroll/line-heights';
import '../../ui/scroll/scroller.css';
import { appendTo, redraw } from './to-dom';

/** As many as the viewer draws beyond each edge. Their heights count towards the scrollbar. */
const SPARE_LINES = 12;

export interface Viewpoint {
  top: Line;
  selected: NodeId;
}

const div = (parent: Element, className: string): HTMLElement =>
  parent.appendChild(Object.assign(document.createElement('div'), { className }));

/** The tree's rows, in the elements that `Scroller` would make. */
export class TreePicture {
  readonly scroller: HTMLElement;
  /** Where the picture has put the scrollbar. */
  scrollTop = 0;
  private readonly track: HTMLElement;
  private readonly view: HTMLElement;
  private readonly content: HTMLElement;
  private readonly rowHeight: number;
  private readonly unit: string;
  private drawn?: { window: RowWindow; top: Line; draw: (row: Row) => JSX.Element };

  constructor(
    parent: Element,
    private readonly settings: Settings,
  ) {
    this.rowHeight = rowHeightOf(settings);
    this.unit = unitOf(settings.indent);
    this.scroller = div(parent, `scroller ${treeClass(settings.wrap, settings.lineBreaks)}`);
    this.scroller.classList.toggle('focused', document.hasFocus());
    this.scroller.style.setProperty('--indent', `${this.unit.length}ch`);
    this.track = div(this.scroller, 'scroller-track');
    this.view = div(this.track, 'scroller-view');
    this.content = div(this.view, '');
  }

  /** Lays nothing out. True if the rows fill the screen. */
  draw(model: TreeModel, { top, selected }: Viewpoint, hasSpare: boolean): boolean {
    const { rowHeight, unit } = this;
    const first = Math.max(0, top - SPARE_LINES);
    const count = top - first + Math.ceil(innerHeight / rowHeight) + (hasSpare ? SPARE_LINES : 0);
    const window = describeRows(model, new DuplicateKeys(model.index), first, count);
    const indentsOf = indentsAmong(window.rows);
    const base = location.href;
    const draw = (row: Row): JSX.Element => DrawnRow({ row, unit, base, indents: indentsOf(row) });
    this.drawn = { window, top, draw };
    redraw(this.content, window.rows.map(draw));
    const selectedRow = this.content.children[window.rows.findIndex(({ node }) => node === selected)];
    selectedRow?.setAttribute('aria-selected', 'true');
    this.track.style.height = `${window.lineCount * rowHeight}px`;
    this.view.style.maxHeight = '100vh';
    return window.rows.length === count;
  }

  /** Measures the rows, as `ScrollModel` has them measured, to place them and the scrollbar. */
  settle(): void {
    if (!this.drawn) return;
    const { rowHeight, scroller, content } = this;
    const { window, top, draw } = this.drawn;
    const rowsOf = (row: Element): number => Math.round(row.getBoundingClientRect().height) / rowHeight;
    const heights = new LineHeights().with(window.first, Array.from(content.children, rowsOf));
    const length = heights.startOf(window.lineCount);
    const height = Math.min(scroller.clientHeight, length * rowHeight);
    const distance = Math.min(heights.startOf(top), length - height / rowHeight);
    this.track.style.height = `${length * rowHeight}px`;
    this.view.style.height = `${height}px`;
    content.style.marginTop = `${Math.round((heights.startOf(window.first) - distance) * rowHeight)}px`;
    this.view.querySelector('.tree-sticky')?.remove();
    if (distance === 0) return;
    scroller.scrollTop = distance * rowHeight;
    this.scrollTop = scroller.scrollTop;
    const sticky = stickyRows(window, (down) => heights.lineAt(distance + down));
    appendTo(this.view, sticky.length > 0 && <div class="tree-sticky">{sticky.map(draw)}</div>);
  }
}
