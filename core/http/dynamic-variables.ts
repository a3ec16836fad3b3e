/** Each makes up a value anew, wherever its name stands. */
export type Generators = ReadonlyMap<string, () => string>;

export const COMMON_GENERATORS: Generators = new Map<string, () => string>([
  ['$guid', () => crypto.randomUUID()],
  ['$randomUUID', () => crypto.randomUUID()],
  ['$timestamp', () => String(Math.round(Date.now() / 1000))],
  ['$isoTimestamp', () => new Date().toISOString()],
  ['$randomInt', () => String(Math.floor(Math.random() * 1001))],
]);

const RANDOM_RANGE = /^\$randomInt (-?\d{1,15}) (-?\d{1,15})$/;
const SHIFTED_TIME = /^(\$timestamp|\$isoTimestamp) (-?\d{1,6}) (ms|[smhdw])$/;
const UNIT_MS: Record<string, number> = { ms: 1, s: 1000, m: 60e3, h: 3600e3, d: 86_400e3, w: 604_800e3 };

/** Also takes the arguments that `.http` files give: `$randomInt 1 7`, which is below 7, and `$timestamp -2 h`. */
export function generate(name: string, generators: Generators): string | undefined {
  const [, least, limit] = RANDOM_RANGE.exec(name) ?? [];
  if (Number(least) < Number(limit) && generators.has('$randomInt'))
    return String(Number(least) + Math.floor(Math.random() * (Number(limit) - Number(least))));
  const [, kind = '', count, unit = ''] = SHIFTED_TIME.exec(name) ?? [];
  if (!generators.has(kind)) return generators.get(name)?.();
  const time = new Date(Date.now() + Number(count) * (UNIT_MS[unit] ?? 0));
  return kind === '$timestamp' ? String(Math.round(time.getTime() / 1000)) : time.toISOString();
}

/** Postman's other dynamic variables, such as `$randomEmail`, all have a name of this kind. */
export const mayBeGenerated = (name: string): boolean => name.startsWith('$random');
