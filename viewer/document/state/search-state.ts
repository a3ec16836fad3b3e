import { effect, signal, untracked, type ReadonlySignal } from '@preact/signals';
import { describeError } from '../../../core/describe-error';
import type { SearchQuery } from '../../../core/search/search-query';
import { whenStatus } from './connection/when-done';
import { reportFailure } from '../../ui/toast';
import type { SearchTarget } from './search-target';

export interface SearchResult {
  count: number;
  /** Counted from 0; -1 until there is a match to go to. */
  current: number;
  isComplete: boolean;
}

/** The search field's state, and the loop that drives a search as far as the document goes. */
export class SearchState {
  readonly query = signal<SearchQuery>({ text: '', scope: 'both', matchCase: false, isRegex: false });
  readonly filters = signal(false);
  readonly result = signal<SearchResult>();
  readonly error = signal<string>();
  /** A search from before a reload, until the user goes to a match. It leaves the view where it was. */
  private resumed?: SearchQuery;
  private origin?: { text: string; place: number };

  constructor(
    readonly target: ReadonlySignal<SearchTarget>,
    until: AbortSignal,
  ) {
    const stop = effect(() => {
      const [query, target, filters] = [this.query.value, this.target.value, this.filters.value];
      if (!query.text) return;
      const running = new AbortController();
      untracked(() => void this.run(query, target, filters, running.signal));
      return () => {
        running.abort();
        this.result.value = this.error.value = undefined;
        const goesOn = this.query.peek().text && this.target.peek() === target && !until.aborted;
        if (!goesOn || !this.filters.peek()) reportFailure(() => target.filter?.(false));
        if (goesOn) return;
        this.origin = undefined;
        reportFailure(() => target.start(null));
      };
    });
    until.addEventListener('abort', stop);
  }

  change(changes: Partial<SearchQuery>): void {
    this.query.value = { ...this.query.peek(), ...changes };
  }

  resume(query: SearchQuery, filters: boolean): void {
    this.filters.value = filters;
    this.query.value = this.resumed = query;
  }

  /** Goes to the next or previous match, round and round. */
  async step(direction: 1 | -1): Promise<void> {
    const result = this.result.peek();
    if (!result || result.current < 0) return;
    const from = this.resumed === this.query.peek() && direction > 0 ? -1 : result.current;
    const current = (from + direction + result.count) % result.count;
    this.resumed = this.origin = undefined;
    this.result.value = { ...result, current };
    await this.target.peek().show(current);
  }

  /** Showing a match moves the view, so a word that is being typed keeps the place where it began. */
  private originOf({ text }: SearchQuery, target: SearchTarget): number {
    const last = this.origin;
    const goesOn = last && last.text !== text && (text.startsWith(last.text) || last.text.startsWith(text));
    this.origin = { text, place: goesOn ? last.place : target.top() };
    return this.origin.place;
  }

  private async run(
    query: SearchQuery,
    target: SearchTarget,
    filters: boolean,
    signal: AbortSignal,
  ): Promise<void> {
    const { status } = target.document;
    const origin = filters || query === this.resumed ? 0 : this.originOf(query, target);
    try {
      await target.start(query);
      for (let filteredCount = -1; !signal.aborted;) {
        const before = status.peek();
        const { count, isCaughtUp } = await target.advance();
        const isPlaced = (this.result.peek()?.current ?? -1) >= 0;
        const above = isPlaced || origin === 0 || count === 0 ? 0 : await target.countBefore(origin);
        if (signal.aborted) return;
        // As in the browser's own search, the first match is the next one from the rows in view, round the end.
        const first = above < count ? above : isCaughtUp && count > 0 ? 0 : -1;
        const current = isPlaced ? this.result.peek()!.current : first;
        this.result.value = { count, current, isComplete: isCaughtUp && before.done };
        if (filters && isCaughtUp && count !== filteredCount) {
          filteredCount = count;
          await target.filter?.(true);
        }
        if (!isPlaced && first >= 0 && query !== this.resumed && !signal.aborted) await target.show(first);
        if (isCaughtUp && before.done) return;
        if (isCaughtUp) await whenStatus(target.document, (now) => now !== before);
      }
    } catch (error) {
      if (signal.aborted || target.document.closed.aborted) return;
      this.result.value = undefined;
      this.error.value = describeError(error);
    }
  }
}
