import { batch, effect, signal, untracked, type Signal } from '@preact/signals';
import { describeError } from '../../../core/describe-error';
import type { Path } from '../../../core/json/path';
import { formatPath } from '../../../core/json/path-syntax';
import type { NodeId } from '../../../core/json/tag';
import { queryChannel, type QueryFailure } from '../../../core/messages/query';
import type { RecordMode } from '../../../core/query/jq/filter-run';
import { readAnyPath, readPlace } from '../../../core/query/read-path';
import type { OpenDocument } from '../state/connection/open-document';
import { whenStatus } from '../state/connection/when-done';
import type { Substitute, ViewerState } from '../state/viewer-state';
import { treeOf } from '../state/tree-state';
import { TooLargeAlert } from './failure-alert';
import { ResultsBar, type ShownOutcome } from './results-bar';
import { lastQueries, resultsIn, shownResults } from './shown-results';

/** How a run came about. Typing passes through unfinished queries; a pasted path is meant as a place. */
export type Cause = 'typed' | 'pasted' | 'entered';

const TYPING_PAUSE_MS = 90;
const ERROR_PAUSE_MS = 500;
const NOTICEABLE_MS = 200;

const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Runs the field's text against the document, and shows the results in its place. It knows no DOM. */
export class QuerySession {
  readonly text: Signal<string>;
  readonly failure = signal<QueryFailure>();
  /** Keys are on offer, so the query is unfinished and not wrong. */
  readonly isCompleting = signal(false);
  /** Set while a run is taking a while: how far it is, if that is known. */
  readonly progress = signal<{ fraction?: number }>();
  /** The node that jq gets, once the user has narrowed it from the whole document. */
  readonly jqInput = signal<{ node: NodeId; path: Path }>();
  /** How jq gets JSON Lines, once the user has said so. */
  private records: RecordMode | undefined;
  private running = new AbortController();
  private lastSet: Substitute | undefined;

  constructor(readonly viewer: ViewerState) {
    this.text = viewer.queryText;
    this.lastSet = viewer.substitute.peek();
    let lastSource = viewer.source.peek();
    const stop = effect(() => {
      const [source, substitute] = [viewer.source.value, viewer.substitute.value];
      untracked(() => {
        if (source !== lastSource) return this.reset('');
        if (substitute !== this.lastSet) this.reset(resultsIn(viewer)?.query ?? '');
        this.noteLastQuery(resultsIn(viewer)?.query);
      });
      [lastSource, this.lastSet] = [source, substitute];
    });
    viewer.ended.addEventListener('abort', () => {
      stop();
      this.cancel();
    });
  }

  /** The document that queries are about: what is shown when no results are. */
  get target(): OpenDocument {
    return this.base?.document ?? this.viewer.source.peek();
  }

  /** Resolves with whether the text did something: showed results, or led to a node. */
  async run(cause: Cause): Promise<boolean> {
    this.cancel();
    const { signal } = (this.running = new AbortController());
    const query = this.text.peek().trim();
    this.fail(undefined);
    if (!query) {
      this.clear();
      return false;
    }
    this.noteLastQuery(query);
    if (cause === 'typed') await pause(TYPING_PAUSE_MS);
    const timer = setTimeout(() => signal.aborted || (this.progress.value ??= {}), NOTICEABLE_MS);
    const failure = await this.answer(query, cause, signal).catch((error: unknown): QueryFailure => ({
      type: 'failure',
      reason: describeError(error),
    }));
    clearTimeout(timer);
    if (!signal.aborted) this.progress.value = undefined;
    if (failure && cause === 'typed') await pause(ERROR_PAUSE_MS);
    if (!signal.aborted) this.fail(failure);
    return !failure && !signal.aborted;
  }

  cancel(): void {
    this.running.abort();
    this.progress.value = undefined;
  }

  /** Back to the document, with an empty field. */
  clear(): void {
    batch(() => {
      this.reset('');
      this.noteLastQuery(undefined);
      this.show(this.base);
    });
  }

  /** Gives jq this node of the target in place of all of it. */
  async narrowJq(node: NodeId): Promise<void> {
    this.jqInput.value = node > 0 ? { node, path: await treeOf(this.target).calls.path(node) } : undefined;
    await this.run('entered');
  }

  async giveRecords(mode: RecordMode): Promise<void> {
    this.records = mode;
    await this.run('entered');
  }

  private get base(): Substitute | undefined {
    const shown = this.viewer.substitute.peek();
    return shown && shownResults.has(shown) ? shown.under : shown;
  }

  private reset(text: string): void {
    this.cancel();
    this.fail(undefined);
    this.jqInput.value = undefined;
    this.records = undefined;
    this.text.value = text;
  }

  private noteLastQuery(query: string | undefined): void {
    const source = this.viewer.source.peek();
    if (query && !this.base && !this.jqInput.peek()) lastQueries.set(source, query);
    else lastQueries.delete(source);
  }

  private show(substitute: Substitute | undefined): void {
    this.lastSet = substitute;
    this.viewer.setSubstitute(substitute);
  }

  private fail(failure: QueryFailure | undefined): void {
    this.failure.value = failure;
    this.viewer.queryMessage.value = failure?.isTooLarge && (
      <TooLargeAlert session={this} reason={failure.reason} />
    );
  }

  private async answer(query: string, cause: Cause, signal: AbortSignal): Promise<QueryFailure | undefined> {
    const { target } = this;
    const onProgress = (fraction: number): void => void (this.progress.value &&= { fraction });
    const calls = target.use(queryChannel, { signal, onProgress });

    const place = readPlace(query);
    const path = place ?? (cause === 'pasted' && !this.jqInput.peek() ? readAnyPath(query) : undefined);
    if (path) {
      const { node, steps } = await calls.locate(path);
      if (steps === path.length) return void (await this.goTo(node));
      const missing = formatPath(
        path.slice(0, steps + 1),
        query.startsWith('json') ? 'javascript' : 'pointer',
      );
      if (place) return { type: 'failure', reason: `This document has no node at ${missing}` };
    }

    const running = calls
      .run(query, this.jqInput.peek()?.node ?? 0, this.records)
      .catch((error: unknown): QueryFailure => ({ type: 'failure', reason: describeError(error) }));
    const first = await calls.firstResults();
    const shown = first && (await this.showResults(query, { ...first, state: 'running' }, signal));
    const outcome = await running;
    if (signal.aborted) {
      if (shown) shown.value = { ...shown.value, state: 'stopped' };
      return undefined;
    }
    if (outcome.type === 'failure') {
      // The way on is to select a node of the document. And what came before a failure is no result.
      if (outcome.isTooLarge || shown) this.show(this.base);
      return outcome;
    }
    if (shown) shown.value = outcome;
    else await this.showResults(query, outcome, signal);
    return undefined;
  }

  private async goTo(node: NodeId): Promise<void> {
    this.show(this.base);
    this.viewer.view.value = 'tree';
    await treeOf(this.target).select(node);
  }

  /** Opens the run's results in place of the document, and gives what their bar says. */
  private async showResults(
    query: string,
    outcome: ShownOutcome,
    cancelled: AbortSignal,
  ): Promise<Signal<ShownOutcome> | undefined> {
    const { target, viewer } = this;
    const document = target.derived(await target.use(queryChannel).open(), 'results');
    // What is on screen stays until there are rows to replace it.
    await whenStatus(document, ({ rowCount, done }) => rowCount > 0 || done);
    if (cancelled.aborted) return void document.close();
    const shown = signal(outcome);
    const { origin } = document.use(queryChannel);
    const sourcePath = async (node: NodeId): Promise<Path | undefined> => {
      const original = await origin(node);
      return original < 0 ? undefined : treeOf(target).calls.path(original);
    };
    const showOrigin = async (node: NodeId): Promise<void> => {
      const original = await origin(node);
      const first = original < 0 ? await origin(1) : original;
      this.cancel();
      this.fail(undefined);
      this.show(this.base);
      await viewer.showNode(first);
    };
    const substitute: Substitute = {
      document,
      under: this.base,
      sourcePath: outcome.hasOrigins ? sourcePath : undefined,
      banner: <ResultsBar session={this} query={query} outcome={shown} />,
    };
    shownResults.set(substitute, { query, showOrigin: outcome.hasOrigins ? showOrigin : undefined });
    if (viewer.view.peek() === 'changes') viewer.view.value = 'tree';
    this.show(substitute);
    return shown;
  }
}
