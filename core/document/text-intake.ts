import { plural } from '../format-quantity';
import { ByteBuffer } from '../json/byte-buffer';
import type { ByteOffset } from '../json/tag';
import { canDetectEncoding, createDecoder, detectEncoding } from './detect-encoding';
import type { Encoding, StreamDecoder } from './detect-encoding';
import { encodingTitle } from './encodings';
import { guessEncoding, sampleBeyondAscii } from './guess-encoding';
import { Utf8Check } from './utf8-check';

export interface EncodingRemark {
  text: string;
  offset?: ByteOffset;
}

const REPLACEMENT = '\uFFFD';
/** Browsers read ISO-8859-1 and US-ASCII as this too. */
const WESTERN = 'windows-1252';
const GUESS_STEP = 1 << 24;

/** Turns bytes in any encoding into the UTF-8 that the scanner reads, and remembers what it had to guess. */
export class TextIntake {
  /** Replaced if the end of the text shows that it is in another encoding. */
  buffer: ByteBuffer;
  receivedBytes = 0;
  private encoding: Encoding | undefined;
  private decoder: StreamDecoder | undefined;
  /** Kept until the encoding is known, and for good if it is not UTF-8. */
  private originals: Uint8Array<ArrayBuffer>[] = [];
  private sawReplacement = false;
  private check = new Utf8Check();

  constructor(
    private readonly declared: string | undefined,
    expectedBytes: number,
    /** The user's choice, which no evidence overrides. */
    private readonly chosen?: string,
  ) {
    try {
      this.buffer = new ByteBuffer(expectedBytes);
    } catch {
      // The length is only what the source says, and a part of the document may still fit.
      this.buffer = new ByteBuffer();
    }
  }

  write(chunk: Uint8Array): void {
    this.receivedBytes += chunk.length;
    if (this.encoding) return this.decode(chunk);
    this.originals.push(chunk.slice());
    if (canDetectEncoding(this.head())) this.chooseEncoding();
  }

  /** Takes text that the browser has decoded, as such or as UTF-8. */
  writeText(text: string | Uint8Array): void {
    const before = this.buffer.length;
    if (typeof text === 'string') this.buffer.appendText(text);
    else this.buffer.append(text);
    this.receivedBytes += this.buffer.length - before;
  }

  end(): void {
    if (!this.encoding && this.originals.length > 0) this.chooseEncoding();
    if (this.decoder) this.appendDecoded(this.decoder.decode());
    if (this.chosen) return;
    const { invalidBytes, multiByteCharacters } = this.check;
    if (invalidBytes > multiByteCharacters && !this.declared && !this.encoding?.isMarked) this.readAsLegacy();
    else if (this.encoding?.name === WESTERN && this.buffer.length > this.receivedBytes) this.tryUtf8();
  }

  get encodingName(): string {
    return this.encoding?.name ?? 'utf-8';
  }

  /** The bytes as received. */
  received(): Uint8Array<ArrayBuffer>[] {
    return this.originals.length > 0 ? this.originals : [this.buffer.view()];
  }

  remarks(): EncodingRemark[] {
    const { name = '', remark } = this.encoding ?? {};
    const { invalidBytes, firstInvalid } = this.check;
    const remarks: EncodingRemark[] = remark ? [{ text: remark }] : [];
    if (invalidBytes > 0) {
      const text = `The encoding is UTF-8, but has ${plural(invalidBytes, 'invalid byte')}, shown as ${REPLACEMENT}.`;
      remarks.push({ text, offset: firstInvalid });
    }
    if (this.sawReplacement)
      remarks.push({
        text: `Bytes that are invalid in the encoding ${encodingTitle(name)} show as ${REPLACEMENT}.`,
      });
    return remarks;
  }

  private head(): Uint8Array {
    return Uint8Array.from(this.originals.flatMap((chunk) => [...chunk.subarray(0, 4)]));
  }

  private chooseEncoding(): void {
    const { chosen } = this;
    this.encoding = chosen
      ? { name: chosen, remark: `Read as ${encodingTitle(chosen)}, as you chose.` }
      : detectEncoding(this.head(), this.declared);
    if (this.encoding.name !== 'utf-8') this.decoder = createDecoder(this.encoding.name);
    for (const chunk of this.originals.splice(0)) this.decode(chunk);
  }

  private decode(chunk: Uint8Array): void {
    if (this.decoder) {
      this.originals.push(chunk.slice());
      this.appendDecoded(this.decoder.decode(chunk, { stream: true }));
    } else {
      this.buffer.append(chunk);
      this.check.run(this.buffer);
    }
  }

  private appendDecoded(text: string): void {
    this.sawReplacement ||= text.includes(REPLACEMENT);
    this.buffer.appendText(text);
  }

  /** Some servers declare Latin-1 whatever they send. Real Latin-1 with accents is almost never valid UTF-8. */
  private tryUtf8(): void {
    const buffer = new ByteBuffer(this.receivedBytes);
    for (const chunk of this.originals) buffer.append(chunk);
    const check = new Utf8Check();
    check.run(buffer);
    if (check.invalidBytes > 0 || check.multiByteCharacters === 0) return;
    const remark = `The declared encoding is ${this.declared}, but the bytes are valid UTF-8, so that was guessed.`;
    this.encoding = { name: 'utf-8', remark };
    this.buffer = buffer;
    this.originals = [];
  }

  private readAsLegacy(): void {
    const bytes = this.buffer.view();
    // The first invalid byte may be the second of its character.
    let start = this.check.firstInvalid ?? 0;
    while (bytes[start - 1]! >= 0x80) start--;
    const name = guessEncoding(sampleBeyondAscii(bytes, start));
    const remark = `The text is not valid UTF-8 and declares no encoding; ${encodingTitle(name)} was guessed.`;
    this.encoding = { name, remark };
    this.decoder = createDecoder(this.encoding.name);
    this.buffer = new ByteBuffer(bytes.length);
    this.check = new Utf8Check();
    for (let at = 0; at < bytes.length; at += GUESS_STEP) this.decode(bytes.subarray(at, at + GUESS_STEP));
  }
}
