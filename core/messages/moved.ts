/** A call's input or output that names buffers to move rather than copy. The sender loses them. */
export interface Moved {
  movedBuffers: ArrayBuffer[];
}

export const buffersToMove = (values: unknown[]): ArrayBuffer[] =>
  values.flatMap((value) => (value as Partial<Moved> | null | undefined)?.movedBuffers ?? []);
