import { batch, computed, signal } from '@preact/signals';
import { describeError } from '../../../core/describe-error';
import type { DataTable } from '../../../core/import-export/data/data-table';
import { requestsIn } from '../../../core/saved/collection';
import { collectionOf, locate, type RequestLink } from '../../../core/saved/outline';
import { loadEnvironments } from '../saved/environments';
import { readEntry, storedOutline } from '../saved/read-library';
import { runSteps, type Position, type RunResult } from './run-steps';

/** Drawing the report after each request would slow a run by half. */
const REDRAW_MS = 200;

/** A response that does not match its schema gets only a warning. */
function excuseMismatch(result: RunResult): RunResult {
  if (!result.lines.some(({ verdict, passed }) => verdict && !passed)) return result;
  const lines = result.lines.map((line) =>
    line.verdict ? { ...line, kind: 'warning' as const, passed: true } : line,
  );
  return { ...result, lines, passed: lines.every(({ passed }) => passed) };
}

/** The requests of a collection or folder, and what came of sending them. */
export class Run {
  readonly state = signal<'ready' | 'running' | 'finished' | 'stopped'>('ready');
  readonly stopsAtFailure = signal(false);
  readonly failsOnMismatch = signal(true);
  readonly iterations = signal(1);
  readonly delayMs = signal(0);
  readonly data = signal<DataTable & { fileName: string }>();
  /** In the order of sending, which scripts can change. */
  readonly results = signal<readonly RunResult[]>([]);
  readonly failure = signal<string>();

  private readonly located = computed(() => locate(storedOutline.current.value ?? [], this.branchId));
  readonly branch = computed(() => this.located.value?.entry);
  readonly collection = computed(() => this.located.value && collectionOf(this.located.value));
  /** A report keeps what it began with, whatever becomes of the collection and the options. */
  private readonly begun = signal<{ requests: RequestLink[]; iterations: number }>();
  readonly planned = computed(
    () =>
      this.begun.value ?? {
        requests: this.branch.value ? requestsIn(this.branch.value) : [],
        iterations: this.iterations.value,
      },
  );
  /** The request that is being sent, or would have been. */
  readonly next = computed((): Position | undefined => {
    const last = this.results.value.at(-1);
    return last ? last.next : { iteration: 0, at: 0 };
  });
  /** How many requests are still to come, unless a script changes the order. */
  readonly remaining = computed(() => {
    const { requests, iterations } = this.planned.value;
    const next = this.next.value;
    return next ? (iterations - next.iteration) * requests.length - next.at : 0;
  });
  private running?: AbortController;

  constructor(readonly branchId: string) {}

  async start(): Promise<void> {
    if (this.state.value === 'running') return;
    const running = (this.running = new AbortController());
    batch(() => {
      this.state.value = 'running';
      this.results.value = [];
      this.failure.value = this.begun.value = undefined;
    });
    const results: RunResult[] = [];
    let redraw: ReturnType<typeof setTimeout> | undefined;
    const publish = (): void => {
      clearTimeout(redraw);
      redraw = undefined;
      this.results.value = [...results];
    };
    try {
      await loadEnvironments();
      const collection = await readEntry(this.collection.value?.id ?? this.branchId);
      if (collection.kind !== 'collection') throw new Error('Its collection no longer exists.');
      const { iterations } = (this.begun.value = this.planned.value);
      const plan = {
        collection,
        branchId: this.branchId,
        iterations,
        delayMs: this.delayMs.value,
        rows: this.data.value?.rows ?? [],
      };
      for await (const judged of runSteps(plan, running.signal)) {
        const result = this.failsOnMismatch.value ? judged : excuseMismatch(judged);
        results.push(result);
        redraw ??= setTimeout(publish, REDRAW_MS);
        if (!result.passed && this.stopsAtFailure.value) break;
      }
    } catch (error) {
      if (!running.signal.aborted) this.failure.value = describeError(error);
    }
    running.abort();
    publish();
    this.state.value = this.next.value ? 'stopped' : 'finished';
  }

  stop(): void {
    this.running?.abort();
  }
}
