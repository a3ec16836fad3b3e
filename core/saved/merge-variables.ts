import type { Variable } from './environment';

/** Rows have no ids, so a row is known by its name and by how many rows above it share that name. */
function byIdentity(variables: readonly Variable[]): Map<string, Variable> {
  const seen = new Map<string, number>();
  return new Map(
    variables.map((variable) => {
      const earlier = seen.get(variable.name) ?? 0;
      seen.set(variable.name, earlier + 1);
      return [`${earlier}:${variable.name}`, variable];
    }),
  );
}

function isSame(one: Variable, other: Variable | undefined): boolean {
  return (['value', 'enabled', 'secret', 'isJson'] as const).every(
    (member) => one[member] === other?.[member],
  );
}

/** Applies the edit from `base` to `edited` on `stored`, which another tab may have changed meanwhile. */
export function mergeVariables(
  base: readonly Variable[],
  edited: readonly Variable[],
  stored: readonly Variable[],
): Variable[] {
  const [before, ours, theirs] = [byIdentity(base), byIdentity(edited), byIdentity(stored)];
  const kept = [...ours].flatMap(([key, row]) =>
    isSame(row, before.get(key)) ? (theirs.get(key) ?? []) : row,
  );
  const added = [...theirs].filter(([key, row]) => !ours.has(key) && !isSame(row, before.get(key)));
  return [...kept, ...added.map(([, row]) => row)];
}

/** Fills the secrets that an export left blank with the values that are already stored. */
export function keepStoredSecrets(incoming: readonly Variable[], stored: readonly Variable[]): Variable[] {
  const known = byIdentity(stored);
  return [...byIdentity(incoming)].map(([key, row]) =>
    row.secret && !row.value ? { ...row, value: known.get(key)?.value ?? '' } : row,
  );
}
