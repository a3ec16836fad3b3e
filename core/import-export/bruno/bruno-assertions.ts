import type { Capture, Check } from '../../saved/collection';
import { bodyPathOf } from '../foreign/foreign-script';
import { variableName } from '../foreign/foreign-variables';
import { excerpt, type Notes } from '../reading/notes';
import type { BrunoRow } from './bruno-schema';

/** Each of Bruno's operators that a check has, with the value that it implies. */
const OPERATORS = new Map<string, [Check['operator'], string?]>([
  ['eq', ['is']],
  ['neq', ['is-not']],
  ['gt', ['above']],
  ['lt', ['below']],
  ['contains', ['contains']],
  ['isDefined', ['exists', '']],
  ['isUndefined', ['is-missing', '']],
  ['isNull', ['is', 'null']],
]);
const OTHER_OPERATOR = /^(?:gte|lte|in|not[A-Z]\w+|length|matches|startsWith|endsWith|between|is[A-Z]\w+)$/;
const HEADER = /^res\.headers(?:\.([\w-]+)|\[(['"])(.+)\2\])$/;

/** Older files write `$res`, and `res('a.b')` queries the body. */
const plain = (expression: string): string =>
  expression
    .trim()
    .replace(/^\$/, '')
    .replace(/^res\((['"])([\w.[\]]+)\1\)$/, 'res.body.$2');

function subjectOf(expression: string): Pick<Check, 'subject' | 'target'> | undefined {
  if (expression === 'res.status') return { subject: 'status', target: '' };
  if (expression === 'res.responseTime') return { subject: 'time', target: '' };
  const [, dotted, , quoted = dotted] = HEADER.exec(expression) ?? [];
  if (quoted) return { subject: 'header', target: quoted };
  const target = bodyPathOf(expression);
  // The whole body is as likely to be text.
  return target && target !== '$' ? { subject: 'json', target } : undefined;
}

export function readAssertions(rows: readonly BrunoRow[], notes: Notes): Check[] {
  return rows.flatMap(({ name, value, enabled }) => {
    const [, word = '', rest = ''] = /^\s*(\S*)\s*(.*)$/s.exec(value) ?? [];
    const isBare = !OPERATORS.has(word) && !OTHER_OPERATOR.test(word);
    const [operator, implied] = OPERATORS.get(isBare ? 'eq' : word) ?? [];
    const subject = subjectOf(plain(name));
    const expected = implied ?? (isBare ? value : rest).trim().replace(/^(['"])(.*)\1$/s, '$2');
    if (operator && subject && expected !== 'undefined') return { enabled, ...subject, operator, expected };
    notes.add(`The assertion "${excerpt(`${name} ${value}`)}" has no check like it, and was left out.`);
    return [];
  });
}

export function readResponseVariables(rows: readonly BrunoRow[], notes: Notes): Capture[] {
  return rows.flatMap(({ name, value, enabled }) => {
    const path = bodyPathOf(plain(value));
    if (path) return { enabled, variable: variableName(name), path };
    notes.add(
      `{{${name}}} is not set after the response: "${excerpt(value)}" is more than a path into its body.`,
    );
    return [];
  });
}
