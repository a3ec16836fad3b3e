import { generatorsFor } from '../../../core/http/fill-for-sending';
import type { RequestDraft } from '../../../core/http/request';
import { fillVariables } from '../../../core/http/variables';
import { writeSnippet, type SnippetLanguage } from '../../../core/import-export/write-snippet';
import { activeVariables, knownSecrets, loadEnvironments } from '../saved/environments';
import { copyText } from '../../ui/clipboard';
import { toast } from '../../ui/toast';

const NAMES: Record<SnippetLanguage, string> = {
  cURL: 'cURL command',
  fetch: 'fetch call',
  Python: 'Python script',
};

/** A signature holds only for these very bytes, so nothing is filled in after it. */
async function authorized(filled: RequestDraft): Promise<RequestDraft> {
  const { authorize } = await import('../sending/send-authorized');
  return { ...(await authorize(filled)), literalBraces: true, postmanRules: undefined };
}

/** Snippets end up in chats and tickets, so the values of secret variables go in only on a second click. */
export async function copySnippet(language: SnippetLanguage, request: RequestDraft): Promise<void> {
  await loadEnvironments();
  const variables = activeVariables.value;
  const secretNames = knownSecrets()
    .map(({ name }) => name.trim())
    .filter((name) => variables.has(name));
  const generators = await generatorsFor(request, variables);
  const { text, leftOut, withheld } = writeSnippet(language, request, variables, secretNames, generators);
  await copyText(text, NAMES[language]);
  const missing = [...leftOut.map((name) => `{{${name}}}`), ...(withheld ? [withheld] : [])];
  if (missing.length === 0) return;
  const copyWhole = async (): Promise<void> => {
    const whole = withheld
      ? await authorized(fillVariables(request, variables, generators).request)
      : request;
    await copyText(writeSnippet(language, whole, variables, [], generators).text, NAMES[language]);
  };
  toast(`${NAMES[language]} copied without ${missing.join(', ')}`, {
    action: { label: 'Copy with secrets', run: copyWhole },
  });
}
