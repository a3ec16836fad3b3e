import { ByteBuffer } from './byte-buffer';
import {
  CLOSE_PARENTHESIS,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  RECORD_SEPARATOR,
} from './byte-codes';
import { JsonIndex } from './json-index';
import { RecordReader } from './record-reader';
import { Scanner } from './scanner';
import type { ByteOffset } from './tag';
import type { Failure } from './token-reader';
import { isDigit, skipBlank, skipSpace } from './tokens';
import { closesWrapper, findWrapper, WRAPPER_BYTES, type Wrapper } from './wrappers';

/** How much text after a fault is looked at to find another way of reading the document. */
const RECOVERY_BYTES = 1 << 16;
const FENCE_BYTES = ['`', '~'].map((character) => character.charCodeAt(0));
const UTF8_MARK = '\uFEFF';
/** JSON after other text starts a line or follows a tag, or is plainly an object or a list of them. */
const JSON_AFTER_TEXT = /(?<=[\n>])[[{]|\[?\{\s*"/;

type Stage = 'head' | 'value' | 'tail' | 'records' | 'recovery' | 'stopped';

/** Decides what a text is (one value, a wrapped value, a list of records), and reads it as it grows. */
export class JsonReader {
  /** Replaced when the text turns out to need another reading. */
  index: JsonIndex;
  scanner: Scanner;
  records: RecordReader | undefined;
  wrapper: Wrapper | undefined;
  /** What stopped the reading. */
  failure: Failure | undefined;
  /** Where the JSON starts, if other text came first. */
  textBeforeEnd: ByteOffset | undefined;
  private stage: Stage = 'head';
  private start: ByteOffset = 0;
  private ended = false;

  constructor(
    readonly buffer: ByteBuffer,
    private readonly expectsRecords = false,
  ) {
    this.index = new JsonIndex(buffer);
    this.scanner = new Scanner(this.index);
  }

  /** Bytes that have arrived but gave no row yet. */
  get pendingBytes(): number {
    return this.stage === 'stopped' ? 0 : this.buffer.length - this.scanner.at;
  }

  /** The text has ended right after a JSONP call's argument. */
  get lacksParenthesis(): boolean {
    if (this.wrapper?.kind !== 'jsonp' || this.stage !== 'tail' || !this.ended) return false;
    return this.buffer.bytes[skipBlank(this.buffer, this.scanner.at)] !== CLOSE_PARENTHESIS;
  }

  /** Reads as far as the buffer goes. `ended` says that it will not grow. */
  read(ended: boolean): void {
    this.ended = this.scanner.tokens.ended = ended;
    for (let before: Stage | undefined; before !== this.stage;) {
      before = this.stage;
      if (before === 'head') this.readHead();
      else if (before === 'value') this.readValue();
      else if (before === 'tail') this.readTail();
      else if (before === 'records') this.records?.read();
      else if (before === 'recovery') this.recover();
    }
  }

  private readHead(): void {
    const { bytes, length } = this.buffer;
    this.start = this.buffer.text(0, 3) === UTF8_MARK ? 3 : 0;
    const at = skipSpace(bytes, this.start);
    const first = bytes[at]!;
    if (at >= length) return;
    if (first === RECORD_SEPARATOR) return this.restart('records', this.start);
    const mayBeWrapped = this.expectsRecords
      ? FENCE_BYTES.includes(first)
      : !opensContainer(first) && first !== QUOTE && !isDigit(first);
    if (mayBeWrapped) {
      this.wrapper = findWrapper(this.buffer.text(this.start, Math.min(length, WRAPPER_BYTES)));
      if (!this.wrapper && !this.ended && length < WRAPPER_BYTES) return;
      this.start += this.wrapper?.prefix.length ?? 0;
    }
    if (this.expectsRecords) return this.restart('records', this.start);
    this.scanner.begin(this.start, 0);
    this.stage = 'value';
  }

  private readValue(): void {
    const { scanner, index } = this;
    const outcome = scanner.scan();
    index.rowCount = scanner.rows;
    index.hasLooseStrings = scanner.tokens.firstLooseString !== undefined;
    if (outcome === 'complete') this.stage = 'tail';
    if (outcome === 'fault') this.fail({ ...scanner.tokens.failure });
  }

  private readTail(): void {
    const { bytes, length } = this.buffer;
    const { tokens } = this.scanner;
    const at = tokens.blank(this.scanner.at);
    if (at >= length || tokens.mayGoOn(at)) return;
    if (closesWrapper(this.wrapper, this.buffer, at)) return;
    if (this.wrapper?.kind !== 'jsonp' && opensContainer(bytes[at]!) && this.textBeforeEnd === undefined)
      return this.restart('records', this.start);
    this.fail({ code: 'text-after', offset: at });
  }

  private fail(failure: Failure): void {
    this.failure = failure;
    const canRecover = !this.wrapper && this.textBeforeEnd === undefined && failure.code !== 'too-deep';
    this.stage = canRecover ? 'recovery' : 'stopped';
  }

  /** A fault at the top may be a bad line among records, or a warning that the server printed first. */
  private recover(): void {
    const { buffer, start, failure } = this;
    if (!failure || (!this.ended && buffer.length < failure.offset + RECOVERY_BYTES)) return;
    this.stage = 'stopped';
    const end = Math.min(buffer.length, failure.offset + RECOVERY_BYTES);
    const secondLine = skipSpace(buffer.bytes, buffer.view().indexOf(LINE_FEED, start) + 1);
    const isAtTop = failure.code === 'text-after' || failure.offset <= secondLine;
    if (isAtTop && looksLikeRecords(buffer.bytes.subarray(start, end))) return this.restart('records', start);

    if (this.index.rowCount > 0) return;
    // One character a byte, so that a place in this text is an offset.
    const found = new TextDecoder('latin1').decode(buffer.bytes.subarray(start, end)).search(JSON_AFTER_TEXT);
    if (found <= 0) return;
    this.textBeforeEnd = start + found;
    this.restart('value', this.textBeforeEnd);
  }

  private restart(stage: 'value' | 'records', start: ByteOffset): void {
    this.index = new JsonIndex(this.buffer);
    this.scanner = new Scanner(this.index);
    this.scanner.tokens.ended = this.ended;
    this.scanner.begin(start, 0);
    if (stage === 'records') this.records = new RecordReader(this.index, this.scanner, start, this.wrapper);
    this.failure = undefined;
    this.stage = stage;
  }
}

const opensContainer = (byte: number): boolean => byte === OPEN_BRACE || byte === OPEN_BRACKET;

function looksLikeRecords(text: Uint8Array): boolean {
  const buffer = new ByteBuffer(text.length);
  buffer.append(text);
  const probe = new JsonReader(buffer, true);
  probe.read(true);
  const { records = 0, badRecords = 0 } = probe.records ?? {};
  return records >= 2 && records > badRecords;
}
