export const EVERY = Symbol('every child');

/** A key, an index (negative ones count from the end), or every child. */
export type Step = string | number | typeof EVERY;

const STEP =
  /\.(?<name>[^.[\]]+)|\[\s*(?:(?<index>-?\d+)|\*|(?<double>"(?:[^"\\]|\\.)*")|'(?<single>(?:[^'\\]|\\.)*)')\s*\]/y;

/** Reads `$.items[0].id`, `items[*]["unit price"]` and the like. Throws the cause for anything else. */
export function parseValuePath(path: string): Step[] {
  const rootless = path.trim().replace(/^\$(?=$|[.[])/, '');
  const text = /^[^.[]/.test(rootless) ? `.${rootless}` : rootless;
  const steps: Step[] = [];
  for (let at = 0; at < text.length; at = STEP.lastIndex) {
    STEP.lastIndex = at;
    const step = readStep(STEP.exec(text)?.groups);
    if (step === undefined)
      throw new Error(
        `The path "${path}" cannot be read at "${text.slice(at)}". Write it like $.items[0].id.`,
      );
    steps.push(step);
  }
  if (steps.length === 0) throw new Error('Enter the path of a value, such as $.items[0].id.');
  return steps;
}

function readStep(groups: Partial<Record<string, string>> | undefined): Step | undefined {
  if (!groups) return undefined;
  const { name, index, double, single } = groups;
  if (name !== undefined) return name === '*' ? EVERY : name;
  if (index !== undefined) return Number(index);
  if (double !== undefined) return readString(double);
  if (single === undefined) return EVERY;
  const requoted = single.replace(/\\.|"/g, (found) => ({ "\\'": "'", '"': '\\"' })[found] ?? found);
  return readString(`"${requoted}"`);
}

function readString(quoted: string): string | undefined {
  try {
    return String(JSON.parse(quoted));
  } catch {
    return undefined;
  }
}
