import { CLOSE_BRACE, CLOSE_BRACKET, LINE_FEED, RECORD_SEPARATOR, SPACE, TAB } from './byte-codes';
import type { JsonIndex } from './json-index';
import type { Scanner } from './scanner';
import { DEPTH_SHIFT, FAR, Kind, SPAN_SHIFT, type ByteOffset } from './tag';
import type { Failure } from './token-reader';
import { closesWrapper, type Wrapper } from './wrappers';

/** Going back to the line after a bad record's first may reread this many times the text, so work stays linear. */
const REREAD_FACTOR = 8;

/** Reads JSON Lines, concatenated values and RFC 7464 sequences as one array. A bad record becomes one row. */
export class RecordReader {
  records = 0;
  badRecords = 0;
  firstFailure: Failure | undefined;
  hasSeparators = false;
  /** The first record spans lines. */
  isPretty = false;
  /** The second record starts on the line where the first ends. */
  sharesLines = false;
  private recordStart: ByteOffset = -1;
  private rereadBytes = 0;
  private closed = false;

  constructor(
    private readonly index: JsonIndex,
    private readonly scanner: Scanner,
    start: ByteOffset,
    private readonly wrapper?: Wrapper,
  ) {
    index.isRecordList = scanner.tokens.strictStrings = true;
    scanner.addRow(start, Kind.Array | (FAR << SPAN_SHIFT));
    this.publish(start);
  }

  read(): void {
    const { scanner } = this;
    while (this.recordStart >= 0 || this.beginRecord()) {
      const outcome = scanner.scan();
      if (outcome === 'waiting') return;
      if (outcome === 'complete') {
        if (this.records++ === 0) this.isPretty = !this.fillsOneLine(this.recordStart, scanner.at);
        this.publish(scanner.at);
      } else if (!this.markBadRecord()) return;
    }
    if (scanner.tokens.ended && !this.closed) this.close();
  }

  private beginRecord(): boolean {
    const { bytes, length } = this.index.buffer;
    const { tokens } = this.scanner;
    let at = tokens.blank(this.index.recordsEnd);
    for (; bytes[at] === RECORD_SEPARATOR; at = tokens.blank(at + 1)) this.hasSeparators = true;
    if (at >= length || tokens.mayGoOn(at) || closesWrapper(this.wrapper, this.index.buffer, at))
      return false;
    if (this.records === 1 && this.badRecords === 0)
      this.sharesLines = this.fillsOneLine(this.index.recordsEnd, at);
    this.scanner.begin((this.recordStart = at), 1);
    return true;
  }

  /** False if the end of the bad record has not arrived. */
  private markBadRecord(): boolean {
    const { scanner, index, recordStart } = this;
    const { failure } = scanner.tokens;
    const mayReread = this.rereadBytes < REREAD_FACTOR * failure.offset;
    const end = this.nextRecordStart(mayReread ? recordStart : Math.max(recordStart, failure.offset - 1));
    if (end >= index.buffer.length && !scanner.tokens.ended) return false;
    this.rereadBytes += Math.max(0, failure.offset - end);
    this.firstFailure ??= { code: failure.code, offset: Math.min(failure.offset, this.lastByteBefore(end)) };
    this.badRecords++;
    scanner.rows = index.rowCount;
    scanner.addRow(recordStart, Kind.Invalid | (1 << DEPTH_SHIFT));
    this.publish(end);
    return true;
  }

  /** The next separator or line. Indented lines and closing brackets belong to a pretty-printed record. */
  private nextRecordStart(from: ByteOffset): ByteOffset {
    const { bytes, length } = this.index.buffer;
    for (let at = from + 1; at < length; at++) {
      const byte = bytes[at]!;
      if (byte === RECORD_SEPARATOR) return at;
      if (bytes[at - 1] !== LINE_FEED || (this.hasSeparators && this.isPretty)) continue;
      const goesOn = byte === SPACE || byte === TAB || byte === CLOSE_BRACE || byte === CLOSE_BRACKET;
      if (!goesOn || !this.isPretty) return at;
    }
    return length;
  }

  private lastByteBefore(end: ByteOffset): ByteOffset {
    return this.index.buffer.bytes[end - 1] === LINE_FEED ? end - 1 : end;
  }

  private fillsOneLine(start: ByteOffset, end: ByteOffset): boolean {
    return !this.index.buffer.bytes.subarray(start, end).includes(LINE_FEED);
  }

  /** Rows show only once their record is whole, because a fault would take them back. */
  private publish(end: ByteOffset): void {
    this.index.rowCount = this.scanner.rows;
    this.index.recordsEnd = end;
    this.recordStart = -1;
  }

  private close(): void {
    const { index, scanner } = this;
    const span = (scanner.rows === 1 ? 0 : Math.min(scanner.rows, FAR)) << SPAN_SHIFT;
    index.tags[0] = Kind.Array | span;
    if (span) scanner.addRow(index.recordsEnd, Kind.Close | span);
    index.rowCount = scanner.rows;
    this.closed = true;
  }
}
