import { numberIfExact } from '../reading/number-if-exact';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d{1,2})?$/i;
/** A double holds any number of this many digits. */
const SAFE_DIGITS = 15;

/** A number such as `19.90`. It is filled in as it was written, and scripts get its value. */
export class SpelledNumber {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }

  toJSON(): number {
    return Number(this.text);
  }
}

/** Text, unless it is a number whose value a script can hold. `007` is text. */
export function readNumber(text: string): number | SpelledNumber | string {
  const exact = numberIfExact(text);
  if (typeof exact === 'number' || !JSON_NUMBER.test(text)) return exact;
  return text.replace(/e.*|\D/gi, '').length <= SAFE_DIGITS ? new SpelledNumber(text) : text;
}
