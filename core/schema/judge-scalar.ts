// What is wrong with a value by itself, as the end of a sentence about it. Nothing if it passes.
import { plural } from '../format-quantity';
import { compareNumbers } from '../query/compare-numbers';
import { isInteger, isMultiple } from './decimal';
import type { JsonType, Schema } from './schema';
import { STRING_FORMATS } from './string-formats';

const TYPE_NAMES = {
  null: 'null',
  boolean: 'true or false',
  integer: 'an integer',
  number: 'a number',
  string: 'a string',
  array: 'an array',
  object: 'an object',
};
const INTEGER_RANGES = new Map([
  ['int32', ['-2147483648', '2147483647']],
  ['int64', ['-9223372036854775808', '9223372036854775807']],
]);
const SHOWN_CHOICES = 6;

export function judgeType({ types }: Schema, type: JsonType, text: () => string): string | undefined {
  if (!types || types.includes(type)) return undefined;
  if (type === 'number' && types.includes('integer') && isInteger(text())) return undefined;
  return `should be ${types.map((one) => TYPE_NAMES[one]).join(' or ')}`;
}

export function describeAllowed(allowed: readonly string[]): string {
  if (allowed.length < 2) return allowed.length ? `should be ${allowed.join()}` : 'is not allowed';
  const more = allowed.length > SHOWN_CHOICES ? ', …' : '';
  return `should be one of ${allowed.slice(0, SHOWN_CHOICES).join(', ')}${more}`;
}

export function judgeNumber(schema: Schema, text: string): string | undefined {
  const {
    minimum,
    maximum,
    exclusiveMinimum: above,
    exclusiveMaximum: below,
    multipleOf,
    format = '',
  } = schema;
  if (minimum && compareNumbers(text, minimum) < 0) return `should be at least ${minimum}`;
  if (maximum && compareNumbers(text, maximum) > 0) return `should be at most ${maximum}`;
  if (above && compareNumbers(text, above) <= 0) return `should be above ${above}`;
  if (below && compareNumbers(text, below) >= 0) return `should be below ${below}`;
  if (multipleOf && !isMultiple(text, multipleOf)) return `should be a multiple of ${multipleOf}`;
  const [least, most] = INTEGER_RANGES.get(format) ?? [];
  const overflows = least && most && (compareNumbers(text, least) < 0 || compareNumbers(text, most) > 0);
  return overflows ? `does not fit in an ${format}` : undefined;
}

export function judgeCount(count: number, what: string, least = 0, most = Infinity): string | undefined {
  if (count < least) return `should have at least ${plural(least, what)}`;
  return count > most ? `should have at most ${plural(most, what)}` : undefined;
}

const patterns = new Map<string, RegExp | undefined>();

function compile(source: string): RegExp | undefined {
  // Patterns are often written for Java or PHP, and only the laxer syntax reads their `\-` and `\_`.
  for (const flags of ['u', '']) {
    try {
      return new RegExp(source, flags);
    } catch {
      continue;
    }
  }
  return undefined;
}

/** Nothing for a pattern that JavaScript cannot read. */
export function patternOf(source: string): RegExp | undefined {
  if (!patterns.has(source)) patterns.set(source, compile(source));
  return patterns.get(source);
}

const countCharacters = (text: string): number => text.replace(/[\ud800-\udbff][\udc00-\udfff]/g, '.').length;

export function judgeString(
  { minLength, maxLength, pattern, format = '' }: Schema,
  text: string,
): string | undefined {
  if (pattern !== undefined && patternOf(pattern)?.test(text) === false) return `should match ${pattern}`;
  const [name, passes] = STRING_FORMATS.get(format) ?? [];
  if (passes && !passes(text)) return `should be ${name}`;
  const isBounded = minLength !== undefined || maxLength !== undefined;
  return isBounded ? judgeCount(countCharacters(text), 'character', minLength, maxLength) : undefined;
}
