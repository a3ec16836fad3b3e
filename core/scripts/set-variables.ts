import { SpelledNumber } from '../import-export/data/spelled-number';
import { isCredentialName } from '../import-export/reading/credentials';
import type { VariableChange } from '../messages/scripts';
import type { Variable } from '../saved/environment';
import { createSecretNamer, type Secret } from '../saved/redact';

/** A value of a script or a data file, as a variable holds it. */
export function holdValue(value: unknown): Pick<Variable, 'value' | 'isJson'> {
  return typeof value === 'string'
    ? { value, isJson: undefined }
    : { value: value instanceof SpelledNumber ? value.text : JSON.stringify(value), isJson: true };
}

/**
 * The rows after a script's change. A secret stays one, even if it is removed and set again. A variable becomes one
 * when it is given a secret, or its first value under a name such as `token`.
 */
export function changeVariable(
  rows: readonly Variable[],
  { name, value, exact }: VariableChange,
  secrets: readonly Secret[],
): Variable[] {
  const isNamed = (row: Variable): boolean => row.name.trim() === name;
  if (value === undefined) {
    return rows.flatMap((row) => {
      if (!isNamed(row) || !row.enabled) return row;
      return row.secret ? { ...row, value: '', enabled: false } : [];
    });
  }
  const held = { ...holdValue(value), ...(exact && { value: exact }) };
  const target =
    rows.findLast((row) => isNamed(row) && row.enabled) ?? rows.find((row) => isNamed(row) && !row.value);
  const secret =
    rows.some((row) => isNamed(row) && row.secret) ||
    secrets.some((other) => other.name.trim() === name) ||
    (!target?.value && isCredentialName(name)) ||
    createSecretNamer(secrets)(held.value) !== held.value;
  const changed = { ...target, name, ...held, enabled: true, secret };
  return target ? rows.map((row) => (row === target ? changed : row)) : [...rows, changed];
}
