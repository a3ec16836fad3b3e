/** The number `digits × 10^exponent`, where `digits` does not end in a zero. */
export interface Decimal {
  digits: bigint;
  exponent: number;
}

/** `text` is a JSON number. */
export function readDecimal(text: string): Decimal {
  const [mantissa = '', power = '0'] = text.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const written = whole + fraction;
  let end = written.length;
  while (written[end - 1] === '0') end--;
  if (!/\d/.test(written[end - 1] ?? '')) return { digits: 0n, exponent: 0 };
  return {
    digits: BigInt(written.slice(0, end)),
    exponent: Number(power) - fraction.length + written.length - end,
  };
}

export const isInteger = (text: string): boolean => !/[.e]/i.test(text) || readDecimal(text).exponent >= 0;

/** Exactly, where doubles would deny that 0.3 is a multiple of 0.1. */
export function isMultiple(text: string, factorText: string): boolean {
  const [value, factor] = [readDecimal(text), readDecimal(factorText)];
  if (value.digits === 0n || factor.digits === 0n) return true;
  // Further zeros cannot help: the factor has no more twos or fives than it has bits.
  const shift = Math.min(value.exponent - factor.exponent, 4 * factorText.length);
  return shift >= 0 && (value.digits * 10n ** BigInt(shift)) % factor.digits === 0n;
}
