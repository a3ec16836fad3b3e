import type { VariableChange } from '../messages/scripts';

/** A number with too many digits for a script to be sure of, and not in a string of its own. */
const LONG_NUMBER = /(?<![\w."-])-?(?=[\d.]{16})\d+(?:\.\d+)?(?![\w."])/g;
const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]\d+)?/g;
const MAY_BE_ROUNDED = /[\d.]{16}|\de\+\d|\d\.\d/;

/** For each number as a script would write it, the numbers in `sources` that it may stand for. */
function findRounded(sources: readonly string[]): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>();
  for (const source of sources) {
    for (const [digits] of source.matchAll(LONG_NUMBER)) {
      const written = String(Number(digits));
      const significant = digits.includes('.') ? digits.replace(/\.?0+$/, '') : digits;
      found.set(written, (found.get(written) ?? new Set<string>()).add(significant));
    }
  }
  for (const [written, exact] of found) if (exact.size === 1 && exact.has(written)) found.delete(written);
  return found;
}

/**
 * Scripts read JSON's numbers as doubles. A variable that is set to one of those gets back the digits that it had in
 * `sources`. Where that cannot be done for certain, there is a warning.
 */
export function restoreDigits(
  changes: readonly VariableChange[],
  sources: readonly string[],
): { changes: VariableChange[]; warnings: string[] } {
  let rounded: Map<string, Set<string>> | undefined;
  const warnings: string[] = [];
  const restore = (change: VariableChange): VariableChange => {
    const text = typeof change.value === 'string' ? change.value : (JSON.stringify(change.value) ?? '');
    if (!MAY_BE_ROUNDED.test(text)) return change;
    const known = (rounded ??= findRounded(sources));
    const written = text.match(NUMBER)?.find((number) => known.has(number));
    const exact = [...(known.get(written ?? '') ?? [])];
    if (written === text && exact.length === 1) return { ...change, exact: exact[0] };
    if (written)
      warnings.push(
        `{{${change.name}}} holds ${written}, which the script rounded from ${exact.join(' or ')}.`,
      );
    return change;
  };
  return { changes: changes.map(restore), warnings };
}
