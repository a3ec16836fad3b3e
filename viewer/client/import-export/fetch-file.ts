import { withScheme } from '../../../core/http/prepare-request';
import { createRequest } from '../../../core/http/request';
import { isWebAddress } from '../../../core/import-export/reading/linked-files';
import { sendWhole } from '../sending/send-whole';

export interface FetchedFile {
  file: File;
  /** After any redirects. */
  url: string;
}

const ACCEPT = { name: 'Accept', value: 'application/json, application/yaml, */*;q=0.5', enabled: true };

export function nameAt(url: string): string {
  const { pathname = '', host = '' } = URL.parse(url) ?? {};
  return pathname.split('/').findLast(Boolean) ?? host;
}

/** One GET, which history does not record. Rejects with an error that says why there is no file. */
export async function fetchFile(
  typed: string,
  useCookies: boolean,
  cancelled: AbortSignal,
): Promise<FetchedFile> {
  const url = withScheme(typed.trim());
  if (!isWebAddress(url)) throw new Error('The URL must start with http:// or https://.');
  const request = createRequest({ url, headers: [ACCEPT], useCookies, literalBraces: true });
  const { exchange, body } = await sendWhole(request, cancelled);
  const { response, failure } = exchange;
  if (failure || !response || !body) throw new Error(failure ?? 'No response came.');
  if (response.status >= 300)
    throw new Error(`The server answered ${`${response.status} ${response.reason}`.trim()}.`);
  return { file: new File([body], nameAt(response.url)), url: response.url };
}
