import type { TextIntake } from './text-intake';

const REPLACEMENT = '\uFFFD';
const SINGLE_BYTE = /^(windows-|iso-8859-|koi8-|ibm866|macintosh|x-mac-)/i;
/** A wide encoding that the browser did not expect: it shows each zero byte as a replacement character. */
const UNEXPECTED_ZEROS = /^(?:\uFFFD|.\uFFFD)/;

/**
 * Undoes what the browser did to a page's bytes, as far as that can be done. Text in an encoding of one byte a
 * character maps back to the very bytes, so the usual detection can run on them.
 */
export class PageText {
  /** The browser replaced bytes, or guessed an encoding that cannot be undone. */
  isAltered: boolean;
  private readonly byteOf: Uint8Array | undefined;
  private dropsZeros: boolean | undefined;
  private sawReplacement = false;
  private sawLineFeed = false;

  constructor(
    private readonly intake: TextIntake,
    private readonly pageEncoding: string,
    isDeclared: boolean,
  ) {
    this.byteOf = SINGLE_BYTE.test(pageEncoding) ? reverseTable(pageEncoding) : undefined;
    this.isAltered = !this.byteOf && !isDeclared && !/^utf-/i.test(pageEncoding);
  }

  /** The intake has the page's own bytes, line ends and a byte-order mark aside. */
  get isUndone(): boolean {
    return !this.isAltered && (Boolean(this.byteOf) || this.pageEncoding === 'UTF-8');
  }

  /** Text that needs no undoing comes as UTF-8. */
  write(text: string | Uint8Array): void {
    if (typeof text !== 'string') {
      this.dropsZeros ??= false;
      return this.intake.writeText(text);
    }
    const { byteOf } = this;
    if (byteOf) {
      this.isAltered ||= this.mayHaveLostBytes(text);
      const bytes = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) bytes[at] = byteOf[text.charCodeAt(at)]!;
      return this.intake.write(bytes);
    }
    this.dropsZeros ??= UNEXPECTED_ZEROS.test(text);
    this.isAltered ||= text.includes(REPLACEMENT);
    this.intake.writeText(this.dropsZeros ? text.replaceAll(REPLACEMENT, '') : text);
  }

  /**
   * The parser turns each byte 0x0D into 0x0A, which in a wide encoding may be half of a letter. And only in
   * Windows-1252 is it sure that a replacement character was a zero, not a byte without a meaning.
   */
  private mayHaveLostBytes(text: string): boolean {
    this.sawReplacement ||= text.includes(REPLACEMENT);
    this.sawLineFeed ||= text.includes('\n');
    return this.sawReplacement && (this.sawLineFeed || this.pageEncoding !== 'windows-1252');
  }
}

function reverseTable(encoding: string): Uint8Array {
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = new TextDecoder(encoding).decode(all, { stream: true });
  const table = new Uint8Array(0x10000);
  for (const byte of all) table[characters.charCodeAt(byte)] = byte;
  // The HTML parser shows a zero byte as the replacement character.
  table[REPLACEMENT.charCodeAt(0)] = 0;
  return table;
}
