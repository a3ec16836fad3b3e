type Growable = Uint8Array<ArrayBuffer> | Uint32Array<ArrayBuffer> | Int32Array<ArrayBuffer>;

/**
 * Copies the used part of an array into a longer one, and frees the old one without waiting for the collector.
 * Room is cheap: the system backs a page of a large array with memory only once it is written.
 */
export function grow<Items extends Growable>(items: Items, used: number, larger: Items): Items {
  larger.set(items.subarray(0, used));
  // Node 20, which runs the tests, has no `transfer`.
  if ('transfer' in ArrayBuffer.prototype) items.buffer.transfer(0);
  return larger;
}
