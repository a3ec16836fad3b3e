import { defaultContentType, graphqlText } from './encode-body';
import { readPairs, writePairs } from './encoded-pairs';
import type { Body, RequestDraft } from './request';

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
