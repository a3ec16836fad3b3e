import { readPairs, splitUrl, withQuery, writePairs } from '../../../http/encoded-pairs';
import type { Body, Field, Header, RequestDraft } from '../../../http/request';
import type { SavedRequest } from '../../../saved/collection';
import { isSame, pick, type Merger, type Three } from './merger';

interface Pairs {
  text: string;
  disabled: Field[];
}

function mergePairs(merger: Merger, part: string, versions: Three<Pairs>): Pairs {
  const [base, own, next] = versions;
  if (isSame(base, own) || isSame(base, next)) return merger.value(part, versions);
  const rows = merger.rows(
    part,
    pick(versions, ({ text, disabled }) => [...readPairs(text), ...disabled]),
  );
  const spellings = [own.text, next.text].filter(Boolean).join('&');
  return { text: writePairs(rows, spellings), disabled: rows.filter(({ enabled }) => !enabled) };
}

function mergeBody(merger: Merger, versions: Three<Body>): Body {
  const [base, own, next] = versions;
  if (base.kind === 'form' && own.kind === 'form' && next.kind === 'form')
    return { ...mergePairs(merger, 'body', [base, own, next]), kind: 'form' };
  if (base.kind === 'multipart' && own.kind === 'multipart' && next.kind === 'multipart')
    return { kind: 'multipart', parts: merger.rows('body', [base.parts, own.parts, next.parts]) };
  return merger.value('body', versions);
}

function mergeDraft(merger: Merger, versions: Three<RequestDraft>): RequestDraft {
  const [base, own, next] = versions;
  const query = mergePairs(
    merger,
    'parameters',
    pick(versions, (one) => ({ text: splitUrl(one.url).query, disabled: one.disabledParameters })),
  );
  const address = merger.value(
    'URL',
    pick(versions, ({ url }) => withQuery(url, '')),
  );
  // A path variable that only got a new name keeps the user's value.
  const [before = [], after = []] = [base, next].map((one) => one.pathVariables?.map(({ name }) => name));
  const isRenamed = address === withQuery(next.url, '') && before.length === after.length;
  const renamed = ({ name, value }: Header): Header => ({
    name: isRenamed && !after.includes(name) ? (after[before.indexOf(name)] ?? name) : name,
    value,
  });
  const fieldDescriptions = merger.member(versions, 'fieldDescriptions', 'description');
  return {
    ...own,
    method: merger.member(versions, 'method'),
    url: withQuery(address, query.text),
    disabledParameters: query.disabled,
    pathVariables: merger.rows(
      'parameters',
      pick(versions, (one) => one.pathVariables?.map(renamed)),
    ),
    headers: merger.rows(
      'headers',
      pick(versions, ({ headers }) => headers),
    ),
    body: mergeBody(
      merger,
      pick(versions, ({ body }) => body),
    ),
    auth: merger.member(versions, 'auth'),
    fieldDescriptions,
  };
}

export function mergeRequest(merger: Merger, versions: Three<SavedRequest>): SavedRequest {
  const [, own, next] = versions;
  return {
    ...own,
    name: merger.member(versions, 'name'),
    request: mergeDraft(
      merger,
      pick(versions, ({ request }) => request),
    ),
    description: merger.member(versions, 'description'),
    examples: merger.rows(
      'examples',
      pick(versions, ({ examples }) => examples),
    ),
    operation: next.operation,
  };
}
