import type * as v from 'valibot';
import type { EncodedHistoryEntry, HistoryEntry } from '../../../core/saved/history';
import { checkShape } from '../../../core/saved/versioned';
import type { BlobUrl } from '../../../core/messages/saved';
import { platform } from '../platform/current';

export async function fetchBlob(url: BlobUrl): Promise<Blob> {
  if (!url.startsWith(`blob:${location.origin}/`))
    throw new Error("Only the extension's own data can be stored.");
  try {
    return await platform.borrowBlob(url);
  } catch (error) {
    throw new Error('The data could not be read, and nothing was changed. Try again.', { cause: error });
  }
}

export async function fetchJson<Value>(
  url: BlobUrl,
  schema: v.GenericSchema<unknown, Value>,
): Promise<Value> {
  return checkShape(schema, JSON.parse(await (await fetchBlob(url)).text()), 'What was to be saved');
}

export async function fetchHistoryEntry({ body, ...entry }: EncodedHistoryEntry): Promise<HistoryEntry> {
  return body === undefined ? entry : { ...entry, body: await fetchBlob(body) };
}
