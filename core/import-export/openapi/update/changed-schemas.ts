import type { ApiSchemas } from '../../../schema/schema';

/** In the JSON of a schema, this can match inside no string. */
const REF = /[{,]"ref":("(?:[^"\\]|\\.)*")/g;

const refsIn = (json: string): string[] =>
  Array.from(json.matchAll(REF), ([, name = '""']) => String(JSON.parse(name)));

/** The keys of the operations whose responses differ, also by way of a schema that they refer to. Takes `ApiSchemas` as JSON. */
export function changedSchemas(beforeJson: string, afterJson: string): Set<string> {
  const [before, after] = [JSON.parse(beforeJson) as ApiSchemas, JSON.parse(afterJson) as ApiSchemas];
  const texts = (named: [string, unknown][]): Map<string, string> =>
    new Map(named.map(([name, value]) => [name, JSON.stringify(value)]));

  const earlier = texts(before.definitions);
  const changed = new Set<string>();
  const users = new Map<string, string[]>();
  for (const [name, json] of texts(after.definitions)) {
    if (earlier.get(name) !== json) changed.add(name);
    for (const ref of refsIn(json))
      users
        .set(ref, users.get(ref) ?? [])
        .get(ref)
        ?.push(name);
  }
  // The loop also reaches what it adds.
  for (const name of changed) for (const user of users.get(name) ?? []) changed.add(user);

  const responses = texts(before.operations);
  const differs = ([key, json]: [string, string]): boolean =>
    (responses.get(key) ?? json) !== json || refsIn(json).some((ref) => changed.has(ref));
  return new Set([...texts(after.operations)].filter(differs).map(([key]) => key));
}
