const PATIENCE_MS = 3000;
const RUNAWAY = 'This regular expression takes too long, so the search was stopped. Try a simpler pattern.';

/** Ends the worker unless the returned timer is cleared in time. */
export function watchRegex(
  worker: { dispose(reason: Error): void },
  extraMs = 0,
): ReturnType<typeof setTimeout> {
  return setTimeout(() => worker.dispose(new Error(RUNAWAY)), PATIENCE_MS + extraMs);
}
