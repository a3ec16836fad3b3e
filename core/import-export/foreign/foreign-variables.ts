import { isVariableName, type Variable } from '../../saved/environment';
import { isCredentialName, isSpelledOut } from '../reading/credentials';
import { dataText, entriesOf, isDataObject } from '../reading/exact-data';
import { excerpt, variableFor, type Notes } from '../reading/notes';

const TEMPLATE = /\{\{([^{}\n]+)\}\}/g;
const LONGEST_NAME = 60;

/** Gives each `{{...}}` to `change`, without its braces and spaces. A piece of JSON is no template. */
export function mapTemplates(text: string, change: (inside: string, written: string) => string): string {
  return text.replace(TEMPLATE, (written, inside: string) =>
    !inside.trim() || /^\s*"[^"]*"\s*:/.test(inside) ? written : change(inside.trim(), written),
  );
}

/** A copy of plain data with each of its texts changed. */
export function mapTexts<Data>(data: Data, change: (text: string) => string): Data {
  const revive = (_: string, value: unknown): unknown => (typeof value === 'string' ? change(value) : value);
  return JSON.parse(JSON.stringify(data), revive) as Data;
}

/** A name that a variable can have here. `user['first-name']` and `ids[0]` become `user.first-name` and `ids.0`. */
export function variableName(written: string): string {
  const dotted = written.replace(/\[\s*(['"]?)([^\]'"]+)\1\s*\]/g, '.$2');
  if (isVariableName(dotted)) return dotted;
  const words = dotted.replace(/[^\p{L}\p{N}_.$-]+/gu, ' ').trim();
  return words.slice(0, LONGEST_NAME).trim() || 'value';
}

/** What only the other client can work out becomes a variable without a value, so it is never sent as text. */
export function standIn(name: string, written: string, notes: Notes): string {
  const kept = variableName(name);
  if (`{{${kept}}}` !== written) return variableFor(kept, excerpt(written), notes);
  notes.add(`${written} has no value here. Give it one in an environment, or replace it.`);
  return written;
}

export function createVariable(name: string, value: string, isSecret = false): Variable {
  const secret = isSecret || (isCredentialName(name) && isSpelledOut(value));
  return { name: variableName(name), value, enabled: true, secret };
}

/** A variable for each plain value of nested data, named by its path: `user.roles.0`. */
export function variablesOf(data: unknown, path: readonly string[] = []): Variable[] {
  const members = Array.isArray(data) ? Object.entries(data) : isDataObject(data) && entriesOf(data);
  if (members) return members.flatMap(([name, value]) => variablesOf(value, [...path, name]));
  return path.length > 0 ? [createVariable(path.join('.'), dataText(data))] : [];
}

/** The names that variables have here, where those differ from the file's. */
export type Renames = ReadonlyMap<string, string>;

export function withRenames(text: string, renames: Renames): string {
  if (renames.size === 0) return text;
  return mapTemplates(text, (name, written) => (renames.has(name) ? `{{${renames.get(name)}}}` : written));
}

/** A collection has one list of variables. Those of narrower scopes join it, under a new name if theirs is taken. */
export class VariablePool {
  readonly variables: Variable[] = [];
  private readonly values = new Map<string, string | undefined>();
  private readonly counts = new Map<string, number>();

  /** Keeps names that an environment sets, since it would override a folder's value. */
  reserve(variables: readonly Variable[]): void {
    for (const { name } of variables) this.values.set(name, undefined);
  }

  /** Returns the renames that hold within the scope of these variables. */
  declare(variables: readonly Variable[], outer: Renames, notes: Notes): Renames {
    const inner = new Map(outer);
    const added = variables.filter((variable) => {
      const { name, value, enabled } = variable;
      if (!enabled) return true;
      if (this.values.get(outer.get(name) ?? name) === value && !value.includes('{{')) return false;
      const free = this.freeName(name);
      this.values.set(free, value);
      if (free === name) return true;
      inner.set(name, free);
      notes.add(`{{${name}}} has another value here than elsewhere, so it became {{${free}}}.`);
      return true;
    });
    for (const { name, value, ...rest } of added) {
      // A value that uses its own name means the outer one.
      const scope = value.includes('{{') ? new Map(inner).set(name, outer.get(name) ?? name) : outer;
      const kept = rest.enabled ? (inner.get(name) ?? name) : name;
      this.variables.push({ name: kept, value: withRenames(value, scope), ...rest });
    }
    return inner;
  }

  private freeName(name: string): string {
    let [free, count] = [name, this.counts.get(name) ?? 1];
    while (this.values.has(free)) free = `${name}_${++count}`;
    this.counts.set(name, count);
    return free;
  }
}
