import { signal } from '@preact/signals';
import { describeError } from '../../../core/describe-error';
import type { Client } from '../../../core/messages/channel';
import { diffChannel, type ChangeRow, type DiffCalls, type DiffSummary } from '../../../core/messages/diff';
import type { OpenDocument } from '../state/connection/open-document';
import { LineWindow, type Lines } from '../../ui/scroll/line-window';
import { ScrollModel } from '../../ui/scroll/scroll-model';
import type { SearchTarget } from '../state/search-target';
import { treeOf } from '../state/tree-state';
import { reportFailure } from '../../ui/toast';

/** One comparison of a document with an earlier one, as the user has it. It knows no DOM. */
export class DiffState {
  readonly scroll = new ScrollModel();
  readonly result = signal<DiffSummary & { window: LineWindow<Lines<ChangeRow>> }>();
  readonly progress = signal<number>();
  readonly failure = signal<string>();
  readonly current = signal(0);
  readonly calls: Client<DiffCalls>;
  readonly searchTarget: SearchTarget;
  private readonly ending = new AbortController();

  constructor(
    readonly document: OpenDocument,
    /** The previous response, or what was pasted or opened. */
    readonly other: OpenDocument | Blob,
    readonly otherName: string,
  ) {
    this.calls = document.use(diffChannel);
    const refresh = (): void => this.result.peek()?.window.refresh();
    this.searchTarget = {
      document,
      start: (query) => this.calls.search(query).finally(refresh),
      advance: () => this.calls.advance().finally(refresh),
      top: () => Math.floor(this.scroll.top.peek()),
      countBefore: (change) => this.calls.countBefore(change),
      show: async (position) => this.goTo(await this.calls.choose(position).finally(refresh), 'revealWell'),
    };
    this.compare().catch((error: unknown) => (this.failure.value = describeError(error)));
  }

  end(): void {
    this.ending.abort();
  }

  /** The tree follows, so that the footer's path and its ways to copy hold for the change. */
  goTo(change: number, how: 'reveal' | 'revealWell' = 'reveal'): void {
    const current = Math.max(0, Math.min(change, this.scroll.lineCount.peek() - 1));
    this.current.value = current;
    this.scroll[how](current);
    reportFailure(async () => treeOf(this.document).select(await this.calls.nodeOf(current)));
  }

  /** To the next or previous change, round and round. */
  step(direction: 1 | -1): void {
    const count = this.scroll.lineCount.peek();
    if (count > 0) this.goTo((this.current.peek() + direction + count) % count);
  }

  private async compare(): Promise<void> {
    const { document, other } = this;
    const signal = AbortSignal.any([this.ending.signal, document.closed]);
    const onProgress = (fraction: number): void => void (this.progress.value = fraction);
    const before = other instanceof Blob ? other : await other.use(diffChannel, { signal }).copy();
    const summary = await document.use(diffChannel, { signal, onProgress }).compare(before);
    this.result.value = { ...summary, window: new LineWindow(this.scroll, this.calls.rows, signal) };
  }
}
