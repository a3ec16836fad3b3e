import { handedFileChannel, handingChannel } from '../../../core/messages/importable';
import { openBeside } from '../messaging/open-beside';
import { serve } from '../messaging/serve';

/** Only in memory: the new tab asks within moments. */
const waiting = new Map<string, { url: string; pieces: string[] }>();
const KEPT_MS = 120_000;

/** Carries a document from a viewer to the workbench's import dialog. */
export function serveHandedFiles(): void {
  serve(handingChannel, ['ui', 'content'], {
    append(_, id, text) {
      if (!waiting.has(id)) {
        waiting.set(id, { url: '', pieces: [] });
        setTimeout(() => waiting.delete(id), KEPT_MS);
      }
      waiting.get(id)?.pieces.push(text);
    },
    async open(sender, id, url) {
      const file = waiting.get(id);
      if (!file) throw new Error('The document did not arrive. Try again.');
      file.url = url;
      await openBeside(sender, `workbench.html#import=${encodeURIComponent(id)}`);
    },
  });
  serve(handedFileChannel, ['ui'], {
    take(_, id) {
      const file = waiting.get(id);
      const text = file?.pieces.shift();
      return file && text !== undefined ? { url: file.url, text, isLast: file.pieces.length === 0 } : null;
    },
  });
}
