/** Each makes up a value anew, wherever its name stands. */
export type Generators = ReadonlyMap<string, () => string>;

export const COMMON_GENERATORS: Generators = new Map<string, () => string>([
  ['$guid', () => crypto.randomUUID()],
  ['$randomUUID', () => crypto.randomUUID()],
  ['$timestamp', () => String(Math.round(Date.now() / 1000))],
  ['$isoTimestamp', () => new Date().toISOString()],
  ['$randomInt', () => String(Math.floor(Math.random() * 1001))],
]);

/** Postman's other dynamic variables, such as `$randomEmail`, all have a name of this kind. */
export const mayBeGenerated = (name: string): boolean => name.startsWith('$random');
