// Three versions of a thing: as last imported (`base`), as the user has it (`own`), and as now described (`next`).

/** Whatever the order of members, which storing changes. A member that is `undefined` is none. */
export function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  const keys = new Set([...Object.keys(one), ...Object.keys(other)]);
  return [...keys].every((key) => isSame(Reflect.get(one, key), Reflect.get(other, key)));
}

export type Three<Value> = readonly [base: Value, own: Value, next: Value];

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

  member<Whole, Key extends keyof Whole & string>(
    versions: Three<Whole>,
    key: Key,
    part: string = key,
  ): Whole[Key] {
    return this.value(
      part,
      pick(versions, (whole) => whole[key]),
    );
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
