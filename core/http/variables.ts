import { COMMON_GENERATORS, generate, type Generators } from './dynamic-variables';
import { fillAuth } from './fill-auth';
import { fillWith, POSTMAN_VARIABLE, VARIABLE, type Lookup, type Variables } from './fill-text';
import { withPathValues } from './path-variables';
import { applyPostmanRules, fillPostmanForm, isBodyPruned } from './postman-rules';
import type { Body, Field, RequestDraft } from './request';

export type { Variables };

type Fill = (text: string) => string;

export function replaceVariables(text: string, replace: Fill): string {
  return text.replace(VARIABLE, replace);
}

/** Fills `{{name}}`, also inside names and values. One with no value stays and joins `unknown`. */
export function fillText(text: string, variables: Variables, unknown = new Set<string>()): string {
  return fillWith(text, VARIABLE, (name) => variables.get(name.trim()), unknown);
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

function fillBody(body: Body, fill: Fill, fillForm: typeof fillPairs): Body {
  switch (body.kind) {
    case 'json':
    case 'text':
      return { ...body, text: fill(body.text) };
    case 'form':
      return { ...body, text: fillForm(body.text, fill) };
    case 'multipart':
      return { ...body, parts: fillFields(body.parts, fill) };
    case 'graphql':
      return { ...body, query: fill(body.query), variables: fill(body.variables) };
    default:
      return body;
  }
}

export interface Filled {
  request: RequestDraft;
  unknown: string[];
}

function createFill(request: RequestDraft, lookUp: Lookup, unknown: Set<string>): Fill {
  if (request.literalBraces) return (text) => text;
  if (request.postmanRules) return (text) => fillWith(text, POSTMAN_VARIABLE, lookUp, unknown);
  return (text) => fillWith(text, VARIABLE, (name) => lookUp(name.trim()), unknown);
}

/** The request that goes out: its URL, headers, auth and body filled. Rows that are switched off need no values. */
export function fillVariables(
  request: RequestDraft,
  variables: Variables,
  generators: Generators = COMMON_GENERATORS,
): Filled {
  const unknown = new Set<string>();
  const lookUp: Lookup = (name) => variables.get(name) ?? generate(name, generators);
  const fill = createFill(request, lookUp, unknown);
  const { pathVariables, ...rest } = request;
  const { postmanRules, body } = request;
  const url = withPathValues(request.url, pathVariables);
  const filled = {
    ...rest,
    // Postman puts a value into the URL as it is, so one that is already encoded stays so.
    url: postmanRules ? fill(url) : fillUrl(url, fill),
    headers: fillFields(request.headers, fill),
    auth: fillAuth(request.auth, fill, createFill(request, lookUp, new Set())),
    body: isBodyPruned(request) ? body : fillBody(body, fill, postmanRules ? fillPostmanForm : fillPairs),
  };
  return { request: postmanRules ? applyPostmanRules(filled) : filled, unknown: [...unknown] };
}

export function usesVariables(request: RequestDraft): boolean {
  return fillVariables(request, new Map(), new Map()).unknown.length > 0;
}

export function describeUnknown(names: readonly string[]): string {
  const list = names.map((name) => `{{${name}}}`).join(', ');
  return `${list} ${names.length === 1 ? 'has' : 'have'} no value in the active environment.`;
}
