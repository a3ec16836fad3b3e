import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { ByteOffset } from '../../../core/json/tag';
import type { Client } from '../../../core/messages/channel';
import { rawChannel, type RawCalls, type RawWindow } from '../../../core/messages/raw';
import type { TextStep } from '../../../core/raw/text-spans';
import { END, EVERYTHING, type Span } from '../../../core/selection/position';
import type { OpenDocument } from '../state/connection/open-document';
import { withProgress } from '../state/connection/with-progress';
import { LineWindow } from '../../ui/scroll/line-window';
import { ScrollModel } from '../../ui/scroll/scroll-model';
import { TextRange } from '../../ui/selection/text-range';
import type { SearchTarget } from '../state/search-target';
import { settings } from '../../platform/settings';
import { reportFailure } from '../../ui/toast';

export type Form = 'received' | 'pretty' | 'minified';

/** Without wrapping, a line still breaks here: browsers cannot draw one of megabytes. */
export const LONGEST_ROW = 2000;
const ASSUMED_COLUMNS = 120;

type Arrival = 'scrollTo' | 'reveal' | 'revealWell';

/** A document's raw text as the user has it. It knows no DOM. */
export class RawState {
  readonly scroll = new ScrollModel();
  readonly window: LineWindow<RawWindow>;
  readonly form = signal<Form>('received');
  readonly wraps = signal(true);
  readonly columnsInView = signal(ASSUMED_COLUMNS);
  readonly range = new TextRange(async ([offset = 0], unit) => {
    const [start, end] = await this.calls.spanAt(this.columns.peek(), offset, unit);
    return [[start], [end]];
  });
  /** A place in the text as received that is pointed out, such as a fault. */
  readonly pointed = signal<{ offset: ByteOffset }>();
  /** Why the text can be shown only as received, if that is so. */
  readonly obstacle = computed(() => {
    const { done, faults, interruption, rowCount } = this.document.status.value;
    if (!done) return 'The document is still loading.';
    if (interruption) return 'The document is not complete.';
    return faults.length > 0 || rowCount === 0 ? 'The text is not valid JSON.' : undefined;
  });
  readonly searchTarget = computed((): SearchTarget => {
    // Each text is searched anew.
    void [this.textVersion.value, this.reading.value];
    return {
      document: this.document,
      start: (query) => this.calls.search(query).finally(() => this.window.refresh()),
      advance: () => this.calls.advance().finally(() => this.window.refresh()),
      top: () => this.move?.offset ?? this.topOffset(),
      countBefore: (offset) => this.calls.countBefore(offset),
      show: async (position) => {
        const offset = await this.calls.choose(position);
        if (offset !== null) await this.goTo(offset, 'revealWell');
      },
    };
  });

  private readonly calls: Client<RawCalls>;
  private readonly columns = computed(() => (this.wraps.value ? this.columnsInView.value : LONGEST_ROW));
  private readonly reading = computed(() => this.document.status.value.reading);
  private readonly textVersion = signal(0);
  private formatting = new AbortController();
  /** Where the view is going, until the rows of that place are here. */
  private move?: { offset: ByteOffset; how: Arrival; done: Promise<void>; hasArrived?: boolean };

  constructor(readonly document: OpenDocument) {
    this.calls = document.use(rawChannel);
    this.window = new LineWindow(this.scroll, (first, count) => this.fetch(first, count), document.closed);
    const follow = (source: () => unknown, act: () => unknown): void => {
      const value = computed(source);
      const stop = effect(() => {
        void value.value;
        untracked(() => reportFailure(act));
      });
      document.closed.addEventListener('abort', stop);
    };
    follow(
      () => document.status.value,
      () => this.window.refresh(),
    );
    follow(
      () => this.reading.value,
      () => this.range.clear(),
    );
    follow(
      () => this.columns.value,
      () => this.goTo(this.move?.offset ?? this.topOffset(), this.move?.how ?? 'scrollTo'),
    );
    follow(
      () => settings.value.indent,
      () => this.form.peek() === 'pretty' && this.setForm('pretty'),
    );
  }

  /** Stays at about the same part of the document. */
  async setForm(form: Form): Promise<void> {
    this.formatting.abort();
    const { signal: replaced } = (this.formatting = new AbortController());
    const indent = { received: null, pretty: settings.peek().indent, minified: '' }[form];
    const share = this.topOffset() / (this.window.fetched.peek()?.bytes || 1);
    const bytes = await withProgress('Formatting', ({ signal: cancelled = replaced, onProgress }) =>
      this.document
        .use(rawChannel, { signal: AbortSignal.any([cancelled, replaced]), onProgress })
        .format(indent),
    );
    this.range.clear();
    const moved = this.goTo(Math.floor(share * bytes), 'scrollTo');
    batch(() => {
      this.form.value = form;
      this.textVersion.value++;
    });
    await moved;
  }

  async pointOut(place: { offset: ByteOffset }): Promise<void> {
    this.pointed.value = place;
    if (this.form.peek() !== 'received') await this.setForm('received');
    await this.goTo(place.offset, 'revealWell');
  }

  text([[start = 0], [end = END]]: Span = EVERYTHING): Promise<Blob> {
    return this.calls.text(start, end);
  }

  /** Moves the end of the selection, starting at the last click or else at the top row. */
  extend(step: TextStep): Promise<void> {
    return this.range.change(async (ends) => {
      const [start = 0, end = start] = ends?.anchor.flat() ?? [this.topOffset()];
      const [before = start, after = end] = ends?.focus.flat() ?? [];
      const [anchor, focus] = before < start ? [end, before] : [start, after];
      const offset = await this.calls.step(this.columns.peek(), focus, step);
      await this.goTo(offset, 'reveal');
      return { anchor: [[anchor], [anchor]], focus: [[offset], [offset]] };
    });
  }

  private topOffset(): ByteOffset {
    return this.window.topRow?.start ?? 0;
  }

  private goTo(offset: ByteOffset, how: Arrival): Promise<void> {
    const arrive = ({ row, lineCount }: { row: number; lineCount: number }): void => {
      if (this.move?.done !== done) return;
      this.move.hasArrived = true;
      batch(() => {
        this.scroll.lineCount.value = lineCount;
        this.scroll[how](row);
        this.window.refresh();
      });
    };
    const done: Promise<void> = this.calls.rowAt(this.columns.peek(), offset).then(arrive);
    this.move = { offset, how, done };
    return done;
  }

  private async fetch(first: number, count: number): Promise<RawWindow> {
    const shown = this.window?.fetched.peek();
    const { move } = this;
    // The old position means nothing in the new rows, so the old rows stay for now.
    if (move && !move.hasArrived && shown) {
      await move.done;
      return { ...shown, lineCount: this.scroll.lineCount.peek() };
    }
    const endsMove = move?.hasArrived;
    const pointed = this.form.peek() === 'received' ? this.pointed.peek() : undefined;
    const rows = await this.calls.rows(this.columns.peek(), first, count, pointed?.offset ?? null);
    if (endsMove && this.move === move) this.move = undefined;
    if (!rows.isCaughtUp) this.window.refresh();
    return rows;
  }
}

const states = new WeakMap<OpenDocument, RawState>();

export function rawOf(document: OpenDocument): RawState {
  const state = states.get(document) ?? untracked(() => new RawState(document));
  states.set(document, state);
  return state;
}
