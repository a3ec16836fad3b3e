import { excerptChannel } from '../../../core/messages/excerpts';
import { connect } from '../../platform/connect';
import { openDocumentTab } from './document-tab';

/** Opens what the service worker took from another tab: selected text, a frame's JSON or a `data:` URL. */
export async function openExcerpt(id: string): Promise<void> {
  const excerpt = await connect(excerptChannel).take(id);
  if (!excerpt) throw new Error('That text is no longer here. Open it again from its page.');
  const { title, name } = excerpt;
  if ('text' in excerpt) {
    // Text that comes through a port counts as a page's, whose decoding `pageEncoding` undoes.
    const feed = new MessageChannel();
    for (const message of [excerpt.text, { end: true }]) feed.port1.postMessage(message);
    return openDocumentTab(title, { name, body: feed.port2, pageEncoding: excerpt.pageEncoding });
  }
  // It holds its own bytes: nothing is requested.
  const body = await (await fetch(excerpt.dataUrl)).blob();
  openDocumentTab(title, { name, body, contentType: /^data:([^,]*)/.exec(excerpt.dataUrl)?.[1] });
}
