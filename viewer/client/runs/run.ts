import { batch, computed, signal } from '@preact/signals';
import { describeError } from '../../../core/describe-error';
import { requestsIn } from '../../../core/saved/collection';
import { collectionOf, linkTo, locate, type RequestLink } from '../../../core/saved/outline';
import { loadEnvironments } from '../saved/environments';
import { readEntry, storedOutline } from '../saved/read-library';
import { runSteps, type StepResult } from './run-steps';

/** The requests of a collection or folder, and what came of sending them. */
export class Run {
  readonly state = signal<'ready' | 'running' | 'finished' | 'stopped'>('ready');
  readonly stopsAtFailure = signal(false);
  /** One for each of the first `requests`. */
  readonly results = signal<readonly StepResult[]>([]);
  readonly failure = signal<string>();

  private readonly located = computed(() => locate(storedOutline.current.value ?? [], this.branchId));
  readonly branch = computed(() => this.located.value?.entry);
  readonly collection = computed(() => this.located.value && collectionOf(this.located.value));
  /** A report keeps the requests that it began with, whatever becomes of the collection. */
  private readonly begun = signal<RequestLink[]>();
  readonly requests = computed(
    () => this.begun.value ?? (this.branch.value ? requestsIn(this.branch.value) : []),
  );
  private running?: AbortController;

  constructor(readonly branchId: string) {}

  async start(): Promise<void> {
    if (this.state.value === 'running') return;
    const running = (this.running = new AbortController());
    batch(() => {
      this.state.value = 'running';
      this.results.value = [];
      this.failure.value = undefined;
    });
    try {
      await loadEnvironments();
      const steps = requestsIn(await readEntry(this.branchId));
      this.begun.value = steps.map(linkTo);
      for await (const result of runSteps(steps, this.collection.value?.variables ?? [], running.signal)) {
        this.results.value = [...this.results.value, result];
        if (!result.passed && this.stopsAtFailure.value) break;
      }
    } catch (error) {
      if (!running.signal.aborted) this.failure.value = describeError(error);
    }
    running.abort();
    this.state.value = this.results.value.length === this.requests.value.length ? 'finished' : 'stopped';
  }

  stop(): void {
    this.running?.abort();
  }
}
