import { libraryChannel, type LibraryEvent } from '../../../core/messages/saved';
import { announce } from '../messaging/serve';
import { write, type Writing } from '../storage/database';

export const EVERYTHING: readonly LibraryEvent[] = ['collections', 'environments', 'history'];

const listeners: (() => unknown)[] = [];

/** Runs after any environment or the choice of one has changed, and after a backup was restored. */
export function onEnvironmentsChange(listener: () => unknown): void {
  listeners.push(listener);
}

/** Writes, then tells every open page what to read again. */
export async function change<Result>(
  events: readonly LibraryEvent[],
  work: (transaction: Writing) => Promise<Result>,
): Promise<Result> {
  const result = await write(work);
  for (const event of events) announce(libraryChannel, event);
  // The write has happened, whatever becomes of a listener.
  if (events.includes('environments')) await Promise.allSettled(listeners.map((listener) => listener()));
  return result;
}
