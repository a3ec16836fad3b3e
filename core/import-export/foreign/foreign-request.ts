// Parts of a request that several other clients describe alike.
import { createAuth, type Auth } from '../../http/auth';
import { nameUnsupported } from '../../http/auth-obstacle';
import { encodeForm } from '../../http/encoded-pairs';
import type { Body, Field, FieldDescription } from '../../http/request';
import type { Notes } from '../reading/notes';
import type { Report } from '../reading/report';

export const DEEPEST_FOLDER = 50;

export function checkDepth(folders: readonly string[]): void {
  if (folders.length > DEEPEST_FOLDER)
    throw new Error(`The folders under "${folders[0]}" nest more than ${DEEPEST_FOLDER} deep.`);
}

/** What was left out is why. */
export function nothingToImport(sentence: string, report: Report): Error {
  return new Error(
    [
      sentence,
      ...report
        .lines()
        .slice(0, 3)
        .map(({ text }) => text),
    ].join(' '),
  );
}

export function unsupportedAuth(type: string, notes: Notes): Auth {
  notes.add(`Auth of the type ${nameUnsupported(type)} is not supported. Choose another under Auth.`);
  return createAuth('unsupported', { type });
}

/** These clients take plain http where a URL names no scheme. */
export function withHttpScheme(url: string): string {
  return /^(?:$|[a-z][a-z\d+.-]*:\/\/|\{\{|\/)/i.test(url) ? url : `http://${url}`;
}

export function fieldOf({ name, value, enabled }: Field): Field {
  return { name, value, enabled };
}

export function formBody(rows: readonly Field[]): Body {
  const fields = rows.map(fieldOf);
  const text = encodeForm(fields.filter(({ enabled }) => enabled));
  return { kind: 'form', text, disabled: fields.filter(({ enabled }) => !enabled) };
}

/** A folder's headers go into each request that does not set their namesakes. */
export function inheritHeaders(outer: readonly Field[], own: readonly Field[]): Field[] {
  const names = new Set(own.filter(({ enabled }) => enabled).map(({ name }) => name.toLowerCase()));
  const inherited = outer.filter(({ name, enabled }) => enabled && !names.has(name.toLowerCase()));
  return [...inherited, ...own].filter(({ name }) => name.trim()).map(fieldOf);
}

export function describeFields(
  rows: Partial<Record<FieldDescription['place'], readonly { name: string; description: string }[]>>,
): { fieldDescriptions?: FieldDescription[] } {
  const fieldDescriptions = (['path', 'query', 'header', 'body'] as const).flatMap((place) =>
    (rows[place] ?? []).flatMap(({ name, description }) =>
      description ? { place, name, text: description } : [],
    ),
  );
  return fieldDescriptions.length > 0 ? { fieldDescriptions } : {};
}
