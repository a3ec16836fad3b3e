import jsonBigint from 'json-bigint';

const NEEDS_CARE = /\d{16}|NaN|Infinity/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|[-+]?(?:\d[\d.eE+-]*|Infinity|NaN)/g;
/** json-bigint takes any number of more characters for a big integer, and throws on those that are none. */
const LONGEST_PLAIN = 15;

const { parse } = jsonBigint({
  useNativeBigInt: true,
  protoAction: 'preserve',
  constructorAction: 'preserve',
});

function troublesParser(number: string): boolean {
  const value = Number(number);
  if (/^-?\d+$/.test(number))
    return !Number.isFinite(value) || (number.length > LONGEST_PLAIN && Number.isSafeInteger(value));
  return number.length > LONGEST_PLAIN || !Number.isFinite(value);
}

/** As `JSON.parse`, but an integer that a double cannot hold is a BigInt, and `NaN` and `Infinity` are read. */
export function parseExactly(text: string): unknown {
  if (!NEEDS_CARE.test(text)) return JSON.parse(text);
  // Such numbers pass through the parser as strings, under a mark that no document can foresee.
  const mark = `${Math.random()}:`;
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    !token.startsWith('"') && troublesParser(token) ? `"${mark}${token}"` : token,
  );
  return parse(marked, (_, value: unknown): unknown => {
    if (typeof value === 'string' && value.startsWith(mark)) {
      const number = value.slice(mark.length);
      return /^-?\d{17,}$/.test(number) ? BigInt(number) : Number(number);
    }
    // json-bigint makes objects with no prototype, which lack even `toString`.
    const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isObject ? Object.setPrototypeOf(value, Object.prototype) : value;
  });
}
