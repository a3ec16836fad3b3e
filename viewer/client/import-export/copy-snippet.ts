import type { RequestDraft } from '../../../core/http/request';
import { writeSnippet, type SnippetLanguage } from '../../../core/import-export/write-snippet';
import { activeVariables, knownSecrets, loadEnvironments } from '../saved/environments';
import { copyText } from '../../ui/clipboard';
import { toast } from '../../ui/toast';

const NAMES: Record<SnippetLanguage, string> = {
  cURL: 'cURL command',
  fetch: 'fetch call',
  Python: 'Python script',
};

/** Snippets end up in chats and tickets, so the values of secret variables go in only on a second click. */
export async function copySnippet(language: SnippetLanguage, request: RequestDraft): Promise<void> {
  await loadEnvironments();
  const variables = activeVariables.value;
  const secretNames = knownSecrets()
    .map(({ name }) => name.trim())
    .filter((name) => variables.has(name));
  const { text, leftOut } = writeSnippet(language, request, variables, secretNames);
  await copyText(text, NAMES[language]);
  if (leftOut.length === 0) return;
  toast(`${NAMES[language]} copied without ${leftOut.map((name) => `{{${name}}}`).join(', ')}`, {
    action: {
      label: 'Copy with secrets',
      run: () => copyText(writeSnippet(language, request, variables).text, NAMES[language]),
    },
  });
}
