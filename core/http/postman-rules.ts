// What Postman does to a request between its editor and the wire. newman is the reference.
import { defaultContentType } from './encode-body';
import { encodeForm, readPairs, splitUrl, withQuery } from './encoded-pairs';
import { withoutComments } from './json-comments';
import type { Body, Field, RequestDraft } from './request';

const PRUNED_METHODS = /^(?:GET|HEAD|COPY|PURGE|UNLOCK)$/i;

const isContentType = ({ name, enabled }: Field): boolean => enabled && /^content-type$/i.test(name.trim());

export function isBodyPruned({ postmanRules, postmanSettings, method }: RequestDraft): boolean {
  return Boolean(postmanRules) && PRUNED_METHODS.test(method.trim()) && !postmanSettings?.disableBodyPruning;
}

/** A `Content-Type` row that is left over from another kind of body, and gives way to the form's own type. */
export function isOverruled(row: Field, { postmanRules, postmanSettings, body }: RequestDraft): boolean {
  if (!postmanRules || !isContentType(row) || postmanSettings?.disabledSystemHeaders?.['content-type'])
    return false;
  if (body.kind === 'form') return !row.value.startsWith(defaultContentType(body) ?? '');
  return body.kind === 'multipart' && !/^multipart\/(?!form-data(?!.*boundary=))/.test(row.value);
}

/** Variables are filled into the decoded fields, which then go out grouped by name. */
export function fillPostmanForm(text: string, fill: (text: string) => string): string {
  const fields = readPairs(text).map(({ name, value }) => ({ name: fill(name), value: fill(value) }));
  // An object's keys have the order that Postman's fields get: whole numbers first.
  const names = Object.keys(Object.fromEntries(fields.map(({ name }) => [name, true])));
  const grouped = names.flatMap((name) => fields.filter((field) => field.name === name));
  return encodeForm(grouped, encodeURIComponent);
}

function bodyOnTheWire(body: Body): Body {
  if ('text' in body && !body.text) return { kind: 'none' };
  if (body.kind === 'multipart' && !body.parts.some(({ enabled }) => enabled)) return { kind: 'none' };
  if (body.kind === 'json') return { ...body, text: withoutComments(body.text) };
  if (body.kind !== 'graphql') return body;
  const members = [
    `"query":${JSON.stringify(body.query)}`,
    body.operationName !== undefined && `"operationName":${JSON.stringify(body.operationName)}`,
    body.variables && `"variables":${body.variables}`,
  ];
  return { kind: 'json', text: `{${members.filter(Boolean).join(',')}}` };
}

function urlOnTheWire(typed: string): string {
  const url = typed.trimStart();
  const isWhole = /^(?:$|[a-z][a-z\d+.-]*:[/\\]{2}|\{\{)/i.test(url);
  // A browser would drop this white space.
  return (isWhole ? url : `http://${url}`).replace(/[\t\n\r]| +$/g, encodeURIComponent);
}

/** An empty token is left out. A key in the query replaces its namesakes, and is not encoded twice. */
function authOnTheWire(request: RequestDraft): RequestDraft {
  const { auth, url } = request;
  if (auth.kind === 'bearer' && !auth.token) return { ...request, auth: { kind: 'none' } };
  if (auth.kind !== 'api-key' || auth.place !== 'query' || !auth.name) return request;
  const others = splitUrl(url)
    .query.split('&')
    .filter((pair) => pair && pair.split('=', 1)[0] !== auth.name);
  const key = `${auth.name.replace(/[&#=]/g, encodeURIComponent)}=${auth.value.replace(/[&#]/g, encodeURIComponent)}`;
  return { ...request, url: withQuery(url, [...others, key].join('&')), auth: { kind: 'none' } };
}

/** For a request whose variables are filled. */
export function applyPostmanRules(request: RequestDraft): RequestDraft {
  const body: Body = isBodyPruned(request) ? { kind: 'none' } : bodyOnTheWire(request.body);
  const headers = request.headers.filter((row) => row.name && !isOverruled(row, { ...request, body }));
  return authOnTheWire({ ...request, url: urlOnTheWire(request.url), headers, body });
}

/** How a request as typed will differ from what the editor shows. */
export function describePostmanRules(request: RequestDraft): string[] {
  const { postmanRules, method, body, headers } = request;
  if (!postmanRules || body.kind === 'none') return [];
  if (isBodyPruned(request)) return [`As in Postman, the body is not sent with ${method}.`];
  if (body.kind === 'json' && withoutComments(body.text) !== body.text)
    return ['As in Postman, the body is sent without its comments.'];
  const overruled = headers.find((row) => isOverruled(row, request));
  return overruled ? [`As in Postman, the form's own type replaces Content-Type: ${overruled.value}`] : [];
}
