/** Both browsers stop a background that has called no extension API for 30 s, whatever ports are open. */
const CALL_EVERY_MS = 10_000;

/** Keeps the background running until the returned function is called. */
export function keepAwake(): () => void {
  const timer = setInterval(() => void chrome.runtime.getPlatformInfo(), CALL_EVERY_MS);
  return () => clearInterval(timer);
}
