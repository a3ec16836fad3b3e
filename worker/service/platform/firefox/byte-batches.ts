import { concatenate } from '../../../../core/bytes';

/** A port is fastest with messages of about this size: 64 KB or one of 100 MB take twice as long. */
const BATCH_BYTES = 1 << 20;
/** What trickles in waits no longer than this for company. */
const LINGER_MS = 20;

/** Joins chunks into batches. The first goes at once. */
export class ByteBatches {
  private chunks: Uint8Array[] = [];
  private size = 0;
  private isFirst = true;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly send: (batch: ArrayBuffer) => void) {}

  add(chunk: Uint8Array): void {
    this.chunks.push(chunk);
    this.size += chunk.length;
    if (this.isFirst || this.size >= BATCH_BYTES) this.flush();
    else this.timer ??= setTimeout(() => this.flush(), LINGER_MS);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.size === 0) return;
    const batch = concatenate(this.chunks);
    this.chunks = [];
    this.size = 0;
    this.isFirst = false;
    this.send(batch.buffer);
  }
}
