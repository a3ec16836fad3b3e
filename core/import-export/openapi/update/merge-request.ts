// Three versions of a request: as last imported (`base`), as the user has it (`own`), and as now described (`next`).
import { readPairs, splitUrl, withQuery, writePairs } from '../../../http/encoded-pairs';
import type { Body, Field, Header, RequestDraft } from '../../../http/request';
import type { SavedRequest } from '../../../saved/collection';

/** Whatever the order of members, which storing changes. A member that is `undefined` is none. */
export function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  const keys = new Set([...Object.keys(one), ...Object.keys(other)]);
  return [...keys].every((key) => isSame(Reflect.get(one, key), Reflect.get(other, key)));
}

type Three<Value> = readonly [base: Value, own: Value, next: Value];

/** Merges the parts of one thing, and names those that the description changed. */
export class Merger {
  readonly changed = new Set<string>();
  /** Both changed these, and the user's version stays. */
  readonly kept = new Set<string>();

  value<Value>(part: string, [base, own, next]: Three<Value>): Value {
    if (isSame(base, next) || isSame(own, next)) return own;
    const isEdited = !isSame(base, own);
    (isEdited ? this.kept : this.changed).add(part);
    return isEdited ? own : next;
  }

  /** A row is known by its name and by how many rows above it share that name. Each member is merged by itself. */
  rows<Row extends { name: string }>(part: string, versions: Three<readonly Row[] | undefined>): Row[] {
    const [base, own, next] = [byName(versions[0]), byName(versions[1]), byName(versions[2])];
    return [...new Set([...own.keys(), ...next.keys()])].flatMap((key) => {
      const [was, mine, theirs] = [base.get(key), own.get(key), next.get(key)];
      if (!was || !mine || !theirs) return this.value(part, [was, mine, theirs]) ?? [];
      const merged: Row = { ...theirs, ...mine };
      for (const member in merged)
        merged[member] = this.value(part, [was[member], mine[member], theirs[member]]);
      return merged;
    });
  }
}

function byName<Row extends { name: string }>(rows: readonly Row[] = []): Map<string, Row> {
  const counts = new Map<string, number>();
  return new Map(
    rows.map((row) => {
      const count = (counts.get(row.name) ?? 0) + 1;
      counts.set(row.name, count);
      return [`${count} ${row.name}`, row];
    }),
  );
}

export function pick<Whole, Part>(
  [base, own, next]: Three<Whole>,
  part: (whole: Whole) => Part,
): Three<Part> {
  return [part(base), part(own), part(next)];
}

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
  const fieldDescriptions = merger.value(
    'description',
    pick(versions, (one) => one.fieldDescriptions),
  );
  return {
    ...own,
    method: merger.value(
      'method',
      pick(versions, ({ method }) => method),
    ),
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
    auth: merger.value(
      'auth',
      pick(versions, ({ auth }) => auth),
    ),
    fieldDescriptions,
  };
}

export function mergeRequest(merger: Merger, versions: Three<SavedRequest>): SavedRequest {
  const [, own, next] = versions;
  return {
    ...own,
    name: merger.value(
      'name',
      pick(versions, ({ name }) => name),
    ),
    request: mergeDraft(
      merger,
      pick(versions, ({ request }) => request),
    ),
    description: merger.value(
      'description',
      pick(versions, ({ description }) => description),
    ),
    examples: merger.rows(
      'examples',
      pick(versions, ({ examples }) => examples),
    ),
    operation: next.operation,
  };
}
