import { computed, signal } from '@preact/signals';
import { comparePositions, type Position, type Span, type Unit } from '../../../core/selection/position';

/** Each end is a span, because after a double or triple click a selection grows by words or lines. */
export interface Ends {
  anchor: Span;
  focus: Span;
  unit?: Unit;
}

/** Selected text as two places in the document, so that it does not depend on what is drawn. It knows no DOM. */
export class TextRange {
  /** Both are the same place after a click. */
  readonly ends = signal<Ends>();
  /** Missing while nothing is selected. */
  readonly span = computed((): Span | undefined => {
    const { anchor = [], focus = [] } = this.ends.value ?? {};
    const [start, , , end] = [...anchor, ...focus].sort(comparePositions);
    return start && end && comparePositions(start, end) < 0 ? [start, end] : undefined;
  });
  private lastChange: Promise<unknown> = Promise.resolve();

  constructor(private readonly spanAt: (position: Position, unit: Unit) => Promise<Span>) {}

  /** Some changes ask the worker, and each must start from where the last one led. */
  change(next: (ends: Ends | undefined) => Ends | undefined | Promise<Ends | undefined>): Promise<void> {
    const done = this.lastChange.then(async () => void (this.ends.value = await next(this.ends.peek())));
    this.lastChange = done.catch(() => undefined);
    return done;
  }

  async settled(): Promise<Span | undefined> {
    await this.lastChange;
    return this.span.peek();
  }

  clear(): void {
    void this.change(() => undefined);
  }

  set([start, end]: Span): void {
    void this.change(() => ({ anchor: [start, start], focus: [end, end] }));
  }

  /** Selects the word or line at a position, or only notes the position. */
  start(position: Position, unit?: Unit): Promise<void> {
    return this.change(async () => {
      const span = await this.around(position, unit);
      return { anchor: span, focus: span, unit };
    });
  }

  extend(position: Position): Promise<void> {
    return this.change(async (ends) => {
      const focus = await this.around(position, ends?.unit);
      return { anchor: focus, ...ends, focus };
    });
  }

  private async around(position: Position, unit: Unit | undefined): Promise<Span> {
    return unit ? this.spanAt(position, unit) : [position, position];
  }
}
