const DECIMAL = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;

export const isDecimal = (text: string): boolean => DECIMAL.test(text);

/** The value is `sign × 0.digits × 10^magnitude`. Infinity has no magnitude. */
function read(text: string): { sign: number; magnitude?: bigint; digits: string } {
  const parts = DECIMAL.exec(text);
  if (!parts) return { sign: text.startsWith('-') ? -1 : 1, digits: '' };
  const [, minus, whole = '', fraction = '', exponent = '0'] = parts;
  const digits = (whole + fraction).replace(/^0+/, '');
  const magnitude = BigInt(digits.length - fraction.length) + BigInt(exponent);
  return { sign: digits ? (minus ? -1 : 1) : 0, magnitude, digits };
}

const order = <Value>(one: Value, other: Value): number => (one < other ? -1 : one > other ? 1 : 0);

function compareExactly(oneText: string, otherText: string): number {
  const [one, other] = [read(oneText), read(otherText)];
  if (one.sign !== other.sign || one.sign === 0) return order(one.sign, other.sign);
  const length = Math.max(one.digits.length, other.digits.length);
  const bySize =
    order(one.magnitude ?? Infinity, other.magnitude ?? Infinity) ||
    order(one.digits.padEnd(length, '0'), other.digits.padEnd(length, '0'));
  return bySize && bySize * one.sign;
}

/**
 * Orders two numbers as written (-1, 0 or 1) by every digit, where doubles would take neighbouring 64-bit ids for
 * one. `1.10` equals `11e-1`, and `NaN` comes last.
 */
export function compareNumbers(oneText: string, otherText: string): number {
  if (oneText === otherText) return 0;
  const one = Number(oneText);
  const other = Number(otherText);
  // Rounding never swaps two numbers, so only a tie needs the digits.
  if (one === other) return compareExactly(oneText, otherText);
  return order(one, other) || order(Number.isNaN(one), Number.isNaN(other));
}
