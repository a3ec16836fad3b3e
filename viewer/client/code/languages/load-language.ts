import { language as json } from './json';
import type { CodeLanguage } from './language';

/** The large grammars load when their language is first edited. */
const LOADERS = {
  plain: () => Promise.resolve({ extension: [] }),
  json: () => Promise.resolve(json),
  javascript: async () => (await import('./javascript')).language,
  graphql: async () => (await import('./graphql')).language,
} satisfies Record<string, () => Promise<CodeLanguage>>;

export type LanguageName = keyof typeof LOADERS;

export const loadLanguage = (name: LanguageName): Promise<CodeLanguage> => LOADERS[name]();
