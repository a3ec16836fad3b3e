/** Waits for a promise or a number of milliseconds, and fails at once if the call is aborted. */
export async function hold(until: Promise<void> | number, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  const { promise: over, resolve } = Promise.withResolvers<void>();
  const end = (): void => resolve();
  signal.addEventListener('abort', end);
  if (typeof until === 'number') setTimeout(end, until);
  else void until.then(end);
  await over;
  signal.removeEventListener('abort', end);
  signal.throwIfAborted();
}
