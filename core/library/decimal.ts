const DECIMAL = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;

export const isDecimal = (text: string): boolean => DECIMAL.test(text);

function read(text: string): { sign: number; magnitude: number; digits: string } {
  const [, minus, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  const significant = (whole + fraction).replace(/^0+/, '');
  const sign = significant ? (minus ? -1 : 1) : 0;
  return {
    sign,
    magnitude: significant.length - fraction.length + Number(exponent),
    digits: significant.replace(/0+$/, ''),
  };
}

/** Orders two numbers by every digit, where doubles would take neighbouring 64-bit ids for one. */
export function compareDecimals(oneText: string, otherText: string): number {
  const [one, other] = [read(oneText), read(otherText)];
  if (one.sign !== other.sign || !one.sign) return one.sign - other.sign;
  const byDigits = one.digits === other.digits ? 0 : one.digits < other.digits ? -1 : 1;
  return one.sign * (one.magnitude - other.magnitude || byDigits);
}
