import { batch, signal, type ReadonlySignal } from '@preact/signals';
import { describeError } from '../../core/describe-error';
import { libraryChannel, type LibraryEvent } from '../../core/messages/saved';
import { subscribe } from './connect';

/** Something stored, kept in step with what every tab writes. */
export interface LiveValue<Value> {
  /** Missing until it was first read. */
  readonly current: ReadonlySignal<Value | undefined>;
  /** Why the latest read failed. */
  readonly failure: ReadonlySignal<string | undefined>;
  /** Reads it, unless that was done. Never rejects. */
  load(): Promise<void>;
  /** Reads it again. Never rejects. */
  refresh(): Promise<void>;
}

export const whenChanged = (event: LibraryEvent) => (refresh: () => void) =>
  subscribe(libraryChannel, (changed) => changed === event && refresh());

/** `watch` is called once, before the first read, with what to call after each change. */
export function createLiveValue<Value>(
  read: () => Promise<Value>,
  watch: (refresh: () => void) => unknown,
): LiveValue<Value> {
  const current = signal<Value>();
  const failure = signal<string>();
  let latest: Promise<void> | undefined;
  let waiting = false;

  async function update(): Promise<void> {
    waiting = false;
    try {
      const value = await read();
      batch(() => {
        current.value = value;
        failure.value = undefined;
      });
    } catch (error) {
      failure.value = describeError(error);
    }
  }

  /** Reads take turns, so that an old answer never replaces a new one, and those that wait become one. */
  function refresh(): Promise<void> {
    if (latest && waiting) return latest;
    if (!latest) watch(() => void refresh());
    waiting = true;
    latest = (latest ?? Promise.resolve()).then(update);
    return latest;
  }

  return { current, failure, refresh, load: () => (latest && !failure.peek() ? latest : refresh()) };
}
