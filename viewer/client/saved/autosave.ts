import { signal, type ReadonlySignal } from '@preact/signals';
import { describeError } from '../../../core/describe-error';

export interface Autosave {
  /** Why the latest write failed. Until one succeeds, the browser asks before it closes the page. */
  readonly failure: ReadonlySignal<string | undefined>;
  /** Writes now, or as soon as the write that is under way has ended. */
  save(): void;
  /** Writes what still waits, and stops guarding the page. */
  close(): void;
}

/** `write` stores the latest state, so edits that pile up behind a slow write cost one more write. */
export function createAutosave(write: () => Promise<unknown>): Autosave {
  const failure = signal<string>();
  const closed = new AbortController();
  let writes = 0;
  let waiting = false;

  async function start(): Promise<void> {
    waiting = false;
    writes++;
    try {
      await write();
      failure.value = undefined;
    } catch (error) {
      failure.value = describeError(error);
    }
    if (--writes === 0) flush();
  }

  function flush(): void {
    if (waiting) void start();
  }

  addEventListener('pagehide', flush, { signal: closed.signal });
  addEventListener('beforeunload', (event) => failure.peek() && event.preventDefault(), {
    signal: closed.signal,
  });
  return {
    failure,
    save() {
      waiting = true;
      if (!writes) flush();
    },
    close: () => closed.abort(),
  };
}
