// Strings and numbers that are likely to pass some schemas, the plainest first. The caller checks them.
import RandExp from 'randexp';
import { readDecimal } from '../../../schema/decimal';
import type { Schema } from '../../../schema/schema';
import { exactNumber } from '../../reading/exact-data';

const FORMAT_SAMPLES = new Map(
  Object.entries({
    date: '2024-01-31',
    time: '12:00:00Z',
    'date-time': '2024-01-31T12:00:00Z',
    duration: 'P1D',
    email: 'user@example.com',
    'idn-email': 'user@example.com',
    hostname: 'example.com',
    'idn-hostname': 'example.com',
    ipv4: '192.0.2.1',
    ipv6: '2001:db8::1',
    uri: 'https://example.com/',
    url: 'https://example.com/',
    iri: 'https://example.com/',
    uuid: '00000000-0000-4000-8000-000000000001',
    'json-pointer': '/a',
    'relative-json-pointer': '0/a',
    byte: 'c3RyaW5n',
    json: '{}',
    int32: '1',
    int64: '1',
    decimal: '1',
  }),
);
const LONGEST_STRING = 10_000;
const PATTERN_ATTEMPTS = 12;
const LETTERS = [97, 122] as const;

/** The same text for the same attempt, so that a second import finds nothing changed. */
function matchPattern(pattern: string, attempt: number, length: number): string | undefined {
  let seed = attempt;
  let work = 0;
  try {
    const generator = new RandExp(pattern.replace(/\(\?<\w+>/g, '(').replace(/\\p\{L\w?\}/g, 'a'));
    generator.max = Math.min(Math.max(length, 2) * (1 + (attempt % 3)), LONGEST_STRING);
    generator.randInt = (from, to) => {
      if ((work += from + 1) > 2 * LONGEST_STRING) throw new Error('The pattern asks for too long a string.');
      seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
      return attempt === 0 ? from : from + ((seed >>> 8) % (Math.min(to - from, generator.max + 95) + 1));
    };
    const plain = generator.defaultRange.clone().intersect(...LETTERS);
    const { defaultRange } = generator;
    generator.defaultRange = plain;
    const lettered = attempt === 0 ? generator.gen() : '';
    generator.defaultRange = defaultRange;
    return lettered && new RegExp(pattern).test(lettered) ? lettered : generator.gen();
  } catch {
    return undefined;
  }
}

/** `variant` tells apart the items of an array that must be unique. */
export function* sampleStrings(parts: readonly Schema[], variant: number): Generator<string> {
  const least = Math.min(Math.max(0, ...parts.map(({ minLength = 0 }) => minLength)), LONGEST_STRING);
  const most = Math.min(...parts.map(({ maxLength = Infinity }) => maxLength));
  const mark = variant ? String(variant + 1) : '';
  const formatted = parts.map(({ format = '' }) => FORMAT_SAMPLES.get(format)).find(Boolean);
  if (formatted) yield mark ? formatted.replace(/1(?=\D*$)|(?<=user|example)/, mark) : formatted;
  yield 'string'.padEnd(least, 'x').slice(0, Math.max(0, most - mark.length)) + mark;
  for (const { pattern } of parts) {
    if (pattern === undefined) continue;
    for (let attempt = 0; attempt < PATTERN_ATTEMPTS; attempt++) {
      const text = matchPattern(pattern, attempt + variant * PATTERN_ATTEMPTS, least);
      if (text === undefined) break;
      if (text) yield text.padEnd(least, text.at(-1)).slice(0, most);
    }
  }
  yield '';
}

/** No double has more decimal places on either side of its point. */
const MOST_PLACES = 400;

function writeScaled(value: bigint, places: number): string {
  const digits = String(value < 0n ? -value : value).padStart(places + 1, '0');
  const fraction = digits.slice(-places).replace(/0+$/, '');
  return `${value < 0n ? '-' : ''}${digits.slice(0, -places)}${fraction && `.${fraction}`}`;
}

/** Works in whole units of the finest decimal place, so that a bound of twenty digits is met exactly. */
export function* sampleNumbers(parts: readonly Schema[], variant: number): Generator<unknown> {
  yield 1 + variant;
  const decimals = (texts: (string | undefined)[]): ReturnType<typeof readDecimal>[] =>
    texts
      .flatMap((text) => (text ? readDecimal(text) : []))
      .filter(({ exponent }) => Math.abs(exponent) <= MOST_PLACES);
  const bounds = decimals(
    parts.flatMap((part) => [part.minimum, part.exclusiveMinimum, part.maximum, part.exclusiveMaximum]),
  );
  const factors = decimals(parts.map(({ multipleOf }) => multipleOf)).filter(({ digits }) => digits > 0n);
  const places = 1 + Math.max(0, ...[...bounds, ...factors].map(({ exponent }) => -exponent));
  const [edges = [], multiples = []] = [bounds, factors].map((list) =>
    list.map(({ digits, exponent }) => digits * 10n ** BigInt(exponent + places)),
  );
  const one = 10n ** BigInt(places);
  const common = factors.reduce(
    (product, { digits, exponent }) => product * digits * 10n ** BigInt(Math.max(0, exponent)),
    one,
  );
  const size = (value: bigint): bigint => (value < 0n ? -value : value);
  const nearestFirst = [0n, ...edges].sort((a, b) => Number(size(a) - size(b)));
  for (const step of [...multiples, common, 1n])
    for (const edge of nearestFirst)
      for (const away of edge === 0n ? [1, 0, -1] : [0, 1, -1])
        for (const sign of variant ? [1, -1] : [1])
          yield exactNumber(writeScaled((edge / step + BigInt(away + sign * variant)) * step, places));
}
