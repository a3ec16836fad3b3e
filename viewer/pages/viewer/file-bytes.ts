import { typeOfFile } from '../../../core/document/content-type';
import type { DocumentBody } from '../../../core/messages/document';
import type { PageHandover } from '../../../core/messages/page';

export type PageSource = Omit<PageHandover, 'body'> & { body: DocumentBody };

/** A local file's page has only its decoded text and no cache, but an extension's frame may read the file. */
export async function withFileBytes(handover: PageHandover): Promise<PageSource> {
  const { url, body: text } = handover;
  if (!url.startsWith('file:') || !(text instanceof MessagePort)) return handover;
  // Where the browser refuses, the page's text serves, and the viewer says if that may be altered.
  const body = (await fetch(url).catch(() => undefined))?.body;
  if (!body) return handover;
  text.close();
  return { ...handover, body, facts: { isLocal: true, contentType: typeOfFile(new URL(url).pathname) } };
}
