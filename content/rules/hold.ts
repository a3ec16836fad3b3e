/** Waits for a promise or a number of milliseconds, and fails at once if the call is aborted. */
export function hold(until: Promise<void> | number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject: (reason: unknown) => void) => {
    signal.throwIfAborted();
    const abort = (): void => reject(signal.reason);
    const finish = (): void => {
      signal.removeEventListener('abort', abort);
      resolve();
    };
    signal.addEventListener('abort', abort);
    if (typeof until === 'number') setTimeout(finish, until);
    else void until.then(finish);
  });
}
