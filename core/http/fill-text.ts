export type Variables = ReadonlyMap<string, string>;

/** Gives a name's value, if it has one. */
export type Lookup = (name: string) => string | undefined;

/** `{{name}}`, where the name may be made with other variables, three deep: `{{key_{{stage}}}}`. */
function nestedPattern(character: string): RegExp {
  const around = (inside: string): string => String.raw`\{\{(?:${inside}){1,200}\}\}`;
  const innermost = around(character);
  return new RegExp(around(`${character}|${around(`${character}|${innermost}`)}`), 'gu');
}

export const VARIABLE = nestedPattern(String.raw`[\p{L}\p{N}_.$ -]`);
/** Postman takes any name. A quote is left out here, so that braces in code and JSON are not taken for one. */
export const POSTMAN_VARIABLE = nestedPattern('[^{}"\\n]');

/** Variables that each use the next one twice would otherwise outgrow the memory. */
const MOST_INNER_VARIABLES = 100_000;

/** Fills variables, also inside names and values. One with no value, or that needs itself, stays and joins `unknown`. */
export function fillWith(text: string, pattern: RegExp, lookUp: Lookup, unknown: Set<string>): string {
  let innerCount = 0;
  // Stored requests send `{{user.{{field}}}}` as a template, with only its inside filled.
  const isAroundValue = (written: string): boolean => pattern === VARIABLE && written.includes('{{', 2);
  const fill = (part: string, open: readonly string[]): string =>
    part.replace(pattern, (written) => {
      const spelled = fill(written.slice(2, -2), open);
      const isRunaway = open.includes(spelled) || (open.length > 0 && ++innerCount > MOST_INNER_VARIABLES);
      const value = isRunaway ? undefined : lookUp(spelled);
      if (value !== undefined) return fill(value, [...open, spelled]);
      // If a part of the name is unknown, that part is the one to tell of.
      if (spelled.trim() && !spelled.includes('{{') && !isAroundValue(written)) unknown.add(spelled.trim());
      return `{{${spelled}}}`;
    });
  return fill(text, []);
}

/** Applies `change` to the text between `{{variables}}`, and leaves them as they are. */
export function outsideVariables(text: string, change: (text: string) => string, pattern = VARIABLE): string {
  const variables = text.match(pattern) ?? [];
  return text
    .split(pattern)
    .map((piece, at) => change(piece) + (variables[at] ?? ''))
    .join('');
}
