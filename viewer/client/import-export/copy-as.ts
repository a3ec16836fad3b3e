import type { RequestDraft } from '../../../core/http/request';
import type { SnippetLanguage } from '../../../core/import-export/write-snippet';
import type { MenuItem } from '../../ui/menu';

const LANGUAGES: readonly SnippetLanguage[] = ['cURL', 'fetch', 'Python'];

/** The "Copy as" entries of a menu, for a request with its `{{variables}}` unfilled. */
export function copyAsEntries(request: RequestDraft | (() => Promise<RequestDraft>)): MenuItem[] {
  return LANGUAGES.map((language) => ({
    label: `Copy as ${language}`,
    run: async () =>
      (await import('./copy-snippet')).copySnippet(
        language,
        typeof request === 'function' ? await request() : request,
      ),
  }));
}
