import { fillAuth } from './fill-auth';
import type { Body, Field, RequestDraft } from './request';

export type Variables = ReadonlyMap<string, string>;

const VARIABLE = /\{\{([\p{L}\p{N}_.$ -]{1,200})\}\}/gu;

type Fill = (text: string) => string;

export function replaceVariables(text: string, replace: Fill): string {
  return text.replace(VARIABLE, replace);
}

/** Applies `change` to the text between `{{variables}}`, and leaves them as they are. */
export function outsideVariables(text: string, change: Fill): string {
  return text
    .split(VARIABLE)
    .map((piece, at) => (at % 2 ? `{{${piece}}}` : change(piece)))
    .join('');
}

/** Fills `{{name}}`, also inside values. A name with no value, or that needs itself, stays and joins `unknown`. */
export function fillText(text: string, variables: Variables, unknown = new Set<string>()): string {
  const fill = (part: string, open: readonly string[]): string =>
    part.replace(VARIABLE, (written, spaced: string) => {
      const name = spaced.trim();
      const value = open.includes(name) ? undefined : variables.get(name);
      if (value !== undefined) return fill(value, [...open, name]);
      if (name) unknown.add(name);
      return written;
    });
  return fill(text, []);
}

/** A variable in a parameter's value is that value's text, so its `&`, `+` and `#` are encoded. */
function fillPairs(text: string, fill: Fill): string {
  const fillEncoded = (variable: string): string => {
    const value = fill(variable);
    return value === variable ? variable : encodeURIComponent(value.toWellFormed());
  };
  return text.replace(
    /([^&=]*)(=[^&]*)?/g,
    (_, name: string, value: string | undefined) => fill(name) + (value ?? '').replace(VARIABLE, fillEncoded),
  );
}

function fillUrl(url: string, fill: Fill): string {
  const at = url.indexOf('?');
  return at < 0 ? fill(url) : fill(url.slice(0, at)) + fillPairs(url.slice(at), fill);
}

function fillFields<Row extends Field>(rows: readonly Row[], fill: Fill): Row[] {
  return rows.map((row) => (row.enabled ? { ...row, name: fill(row.name), value: fill(row.value) } : row));
}

function fillBody(body: Body, fill: Fill): Body {
  switch (body.kind) {
    case 'json':
    case 'text':
      return { ...body, text: fill(body.text) };
    case 'form':
      return { ...body, text: fillPairs(body.text, fill) };
    case 'multipart':
      return { ...body, parts: fillFields(body.parts, fill) };
    case 'graphql':
      return { ...body, query: fill(body.query), variables: fill(body.variables) };
    default:
      return body;
  }
}

/** Fills the URL, headers, auth and body. Rows that are switched off need no values. */
export function fillVariables(
  request: RequestDraft,
  variables: Variables,
): { request: RequestDraft; unknown: string[] } {
  if (request.literalBraces) return { request, unknown: [] };
  const unknown = new Set<string>();
  const fill: Fill = (text) => fillText(text, variables, unknown);
  const filled = {
    ...request,
    url: fillUrl(request.url, fill),
    headers: fillFields(request.headers, fill),
    auth: fillAuth(request.auth, fill),
    body: fillBody(request.body, fill),
  };
  return { request: filled, unknown: [...unknown] };
}

export function usesVariables(request: RequestDraft): boolean {
  return fillVariables(request, new Map()).unknown.length > 0;
}

export function describeUnknown(names: readonly string[]): string {
  const list = names.map((name) => `{{${name}}}`).join(', ');
  return `${list} ${names.length === 1 ? 'has' : 'have'} no value in the active environment.`;
}
