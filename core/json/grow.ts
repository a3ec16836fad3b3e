type Growable = Uint8Array<ArrayBuffer> | Uint32Array<ArrayBuffer> | Int32Array<ArrayBuffer>;

/**
 * Copies the used part of an array into a longer one, and frees the old one.
 * Room is cheap: the system backs a page of a large array with memory only once it is written.
 */
export function grow<Items extends Growable>(items: Items, used: number, larger: Items): Items {
  larger.set(items.subarray(0, used));
  free(items);
  return larger;
}

/** Gives an array's memory back without waiting for the collector. Node 20, which runs the tests, cannot. */
export function free({ buffer }: ArrayBufferView): void {
  if (buffer instanceof ArrayBuffer && 'transfer' in ArrayBuffer.prototype) buffer.transfer(0);
}
