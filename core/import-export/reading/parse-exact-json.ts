import { dataObject, DEEPEST_DATA, exactNumber } from './exact-data';
import type { ImportSource } from './import-format';

const TOKEN = /[\s,:]*([[\]{}]|"[^"\\]*(?:\\.[^"\\]*)*"|[^\s,\]}]+)/y;
const WORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** Reads text that is known to be valid JSON, and keeps every digit and the order of keys. */
export function parseExactJson(text: string): unknown {
  const tokens = new RegExp(TOKEN);
  const next = (): string => {
    const token = tokens.exec(text)?.[1];
    if (token === undefined) throw new Error('The JSON ends too early.');
    return token;
  };
  const stringOf = (token: string): string =>
    token.includes('\\') ? String(JSON.parse(token)) : token.slice(1, -1);

  function read(token: string, depth: number): unknown {
    if (depth > DEEPEST_DATA) throw new Error(`The file nests more than ${DEEPEST_DATA} deep.`);
    if (token === '[') {
      const items: unknown[] = [];
      for (let item = next(); item !== ']'; item = next()) items.push(read(item, depth + 1));
      return items;
    }
    if (token === '{') {
      const entries: [string, unknown][] = [];
      for (let key = next(); key !== '}'; key = next())
        entries.push([stringOf(key), read(next(), depth + 1)]);
      return dataObject(entries);
    }
    if (token.startsWith('"')) return stringOf(token);
    return WORDS.has(token) ? WORDS.get(token) : exactNumber(token);
  }
  return read(next(), 0);
}

/** What a JSON or YAML file holds, with an `ExactNumber` wherever a plain number would differ. */
export function exactDataOf({ syntax, text, data }: ImportSource): unknown {
  return syntax === 'json' ? parseExactJson(text) : data;
}
