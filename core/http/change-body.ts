import { defaultContentType, graphqlText } from './encode-body';
import { readPairs, writePairs } from './encoded-pairs';
import type { Body, RequestDraft } from './request';
import { usesVariables } from './variables';

function textOf(body: Body): string {
  if (body.kind === 'graphql') return body.query && graphqlText(body);
  if (body.kind === 'multipart') return writePairs(body.parts.filter(({ file }) => !file));
  return 'text' in body ? body.text : '';
}

/** A body of another kind, with as much of this one's content as makes sense there. */
export function convertBody(body: Body, kind: Body['kind']): Body {
  const text = textOf(body);
  const pairs = /^\s*[[{<]/.test(text) ? '' : text;
  switch (kind) {
    case 'json':
    case 'text':
      return { kind, text };
    case 'form':
      return { kind, text: pairs, disabled: [] };
    case 'multipart':
      return { kind, parts: readPairs(pairs) };
    case 'graphql':
      return { kind, query: '', variables: '' };
    default:
      return { kind };
  }
}

const mediaType = (type = ''): string => type.replace(/;.*/s, '').trim().toLowerCase();

/** Sets the body. A `Content-Type` row that only named the old kind is dropped, or it would mislabel the new one. */
export function withBody(request: RequestDraft, body: Body): RequestDraft {
  const before = mediaType(defaultContentType(request.body));
  if (!before || before === mediaType(defaultContentType(body))) return { ...request, body };
  const headers = request.headers.filter(
    ({ name, value }) => name.toLowerCase() !== 'content-type' || mediaType(value) !== before,
  );
  return { ...request, headers, body };
}

/** A request that sends JSON from a document. One that could have no body becomes a PUT, to write it back. */
export function withJsonBody(request: RequestDraft, text: string): RequestDraft {
  const method = /^(GET|HEAD)$/i.test(request.method) ? 'PUT' : request.method;
  const sending = (json: string): RequestDraft =>
    withBody({ ...request, method }, { kind: 'json', text: json });
  // A server chose this text, so a `{{token}}` in it must not draw on the user's secrets.
  if (request.literalBraces || !text.includes('{{')) return sending(text);
  if (!usesVariables(sending(''))) return { ...sending(text), literalBraces: true };
  // Two braces meet only inside a string, where the escape means the same.
  return sending(text.replace(/\{(?=\{)/g, '\\u007b'));
}
