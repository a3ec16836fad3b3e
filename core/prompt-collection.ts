/** Below this, the garbage that a document's way in leaves is not worth a collection. */
const WORTHWHILE_BYTES = 1 << 22;
/** A collection that is already under way spares what it has marked, so one prompt is not always enough. */
const PROMPT_DELAYS_MS = [0, 500, 1500, 4000];
const PROMPT_BYTES = 2 ** 29;

/** Many small bodies leave as much as a large one. */
let sinceLastPrompt = 0;

function prompt(): void {
  try {
    new ArrayBuffer(PROMPT_BYTES);
  } catch {
    // The engine collects before it refuses.
  }
}

/**
 * Text nodes and messages hold memory that the engine does not count, so an idle page would keep it for good.
 * A large buffer does count, and starts a collection. It is never written, so it takes addresses but no memory.
 */
export function promptCollection(bytesPassed: number): void {
  if ((sinceLastPrompt += bytesPassed) < WORTHWHILE_BYTES) return;
  sinceLastPrompt = 0;
  for (const delay of PROMPT_DELAYS_MS) setTimeout(prompt, delay);
}
