import { formatBytes } from '../../../core/format-quantity';
import { consoleChannel, MOST_CONSOLE_BYTES, type ConsoleOffer } from '../../../core/messages/console';
import { valueChannel } from '../../../core/messages/tree';
import type { OpenDocument } from '../state/connection/open-document';
import { whenDone } from '../state/connection/when-done';
import { connect } from '../../platform/connect';

async function contentOf(document: OpenDocument): Promise<ArrayBuffer | string> {
  await whenDone(document);
  const { bytes, rowCount, faults, interruption, isRecordList } = document.status.peek();
  if (bytes > MOST_CONSOLE_BYTES)
    return `json holds documents up to ${formatBytes(MOST_CONSOLE_BYTES)}, and this one has ${formatBytes(bytes)}. Use the Query field.`;
  if (interruption) return 'json is not set: the document did not arrive whole.';
  if (rowCount === 0 || (faults.length > 0 && !isRecordList))
    return 'json is not set: the document is not JSON.';
  return (await document.use(valueChannel).json(0, '')).arrayBuffer();
}

/** Makes the page's own document `json` in its console. Never call it with another: the page can read it. */
export async function offerToConsole(document: OpenDocument): Promise<void> {
  try {
    const content = await contentOf(document);
    await connect(consoleChannel).install();
    const offer: ConsoleOffer = { verbatimConsole: content };
    parent.postMessage(offer, '*', typeof content === 'string' ? [] : [content]);
  } catch {
    // Nobody has asked for `json` yet, so its absence is no reason to interrupt the reading.
  }
}
