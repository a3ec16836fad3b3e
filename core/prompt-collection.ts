/** Below this, the garbage that a document's way in leaves is not worth a collection. */
const WORTHWHILE_BYTES = 1 << 22;

/**
 * Text nodes and messages hold memory that the engine does not count, so an idle page would keep it for good.
 * A large buffer does count, and starts a collection. It is never written, so it takes no memory itself.
 */
export function promptCollection(bytesPassed: number): void {
  if (bytesPassed > WORTHWHILE_BYTES) new ArrayBuffer(2 ** 29);
}
