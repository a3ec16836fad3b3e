import { CLOSE_BRACKET, OPEN_BRACKET } from '../../json/byte-codes';
import type { JqNews } from './job';

/** What jq prints, as the text of one document: one result as itself, none or several as an array. */
export class ResultList {
  readonly text: ReadableStream<Uint8Array>;
  count = 0;
  private controller: ReadableStreamDefaultController<Uint8Array> | undefined;
  /** The first value, until it is known whether it is the only one. */
  private held: Uint8Array | undefined;
  private isArray = false;

  /** `onDropped` hears that the text's reader has gone. */
  constructor(onDropped: () => void) {
    this.text = new ReadableStream({
      start: (controller) => void (this.controller = controller),
      cancel: () => {
        this.controller = undefined;
        onDropped();
      },
    });
  }

  /** Whether any of the text can be read. */
  get hasBegun(): boolean {
    return this.isArray;
  }

  add({ values, count }: JqNews): void {
    this.count = count;
    if (values.length === 0) return;
    if (this.isArray) return this.controller?.enqueue(values);
    const first = this.held;
    this.held ??= values;
    if (count > 1) this.beginArray();
    if (first) this.controller?.enqueue(values);
  }

  /** With `areItems`, even one value makes an array. */
  end(areItems: boolean): void {
    if (this.held && !this.isArray && !areItems) this.controller?.enqueue(this.held.subarray(1));
    else {
      if (!this.isArray) this.beginArray();
      this.controller?.enqueue(Uint8Array.of(CLOSE_BRACKET));
    }
    this.controller?.close();
  }

  private beginArray(): void {
    this.isArray = true;
    this.controller?.enqueue((this.held ?? new Uint8Array(1)).fill(OPEN_BRACKET, 0, 1));
  }
}
