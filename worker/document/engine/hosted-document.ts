import { describeError } from '../../../core/describe-error';
import type { DocumentStatus, Interruption } from '../../../core/document/document-status';
import type { IncomingDocument } from '../../../core/document/incoming-document';
import type { JsonIndex } from '../../../core/json/json-index';
import type { DocumentBody } from '../../../core/messages/document';
import { promptCollection } from '../../../core/prompt-collection';
import { chunksOf } from './body-chunks';
import { loadKernel } from './load-kernel';
import { breathe, SLICE_MS } from './slices';

/** Each status costs the viewer a new frame, on a processor that the loading needs. */
const STATUS_EVERY_MS = 200;
/** Enough to fill a screen. Until there are this many rows, each new one is announced at once. */
const FIRST_ROWS = 100;
/** A smaller document is indexed before the kernel would have loaded. */
const KERNEL_FROM_BYTES = 1 << 17;

/** A document in this worker: reads its body in slices, and tells the viewer how that goes. */
export class HostedDocument {
  /** Resolves once there is a row, or there will be none. */
  readonly firstRows: Promise<void>;
  readonly finished: Promise<void>;
  private announceFirstRows = (): void => undefined;
  private announceEnd = (): void => undefined;
  private readonly reading = new AbortController();
  private timer: ReturnType<typeof setInterval> | undefined;
  private isFlowing = false;
  private announcedRows = 0;

  constructor(
    readonly content: IncomingDocument,
    private readonly onStatus: (status: DocumentStatus) => void,
  ) {
    this.firstRows = new Promise((resolve) => (this.announceFirstRows = resolve));
    this.finished = new Promise((resolve) => (this.announceEnd = resolve));
  }

  /** A new one each time the text is read anew; features keep their state by it, in a `WeakMap`. */
  get index(): JsonIndex {
    return this.content.index;
  }

  async read(body: DocumentBody | Uint8Array): Promise<void> {
    try {
      let sliceEnd = 0;
      for await (const chunk of chunksOf(body, this.reading.signal)) {
        const { length } = this.index.buffer;
        if (length > 0 && length + chunk.length > KERNEL_FROM_BYTES) await loadKernel();
        this.content.write(chunk);
        if (this.content.done) break;
        const hasNews = this.announcedRows < FIRST_ROWS && this.index.rowCount > this.announcedRows;
        if (hasNews) this.announce();
        this.isFlowing = true;
        this.timer ??= setInterval(() => this.tick(), STATUS_EVERY_MS);
        if (performance.now() < sliceEnd && !hasNews) continue;
        await breathe();
        sliceEnd = performance.now() + SLICE_MS;
      }
      this.end();
    } catch (error) {
      this.end({ kind: this.content.facts.isLocal ? 'file' : 'connection', cause: describeError(error) });
    }
  }

  end(interruption?: Interruption): void {
    this.content.end(interruption);
    this.reading.abort();
    clearInterval(this.timer);
    this.announce();
    this.announceEnd();
    promptCollection(this.index.buffer.length);
  }

  private tick(): void {
    if (!this.isFlowing) {
      clearInterval(this.timer);
      this.timer = undefined;
      this.content.catchUp();
    }
    this.isFlowing = false;
    this.announce();
  }

  private announce(): void {
    this.announcedRows = this.index.rowCount;
    this.onStatus(this.content.status());
    if (this.announcedRows > 0 || this.content.done) this.announceFirstRows();
  }
}
