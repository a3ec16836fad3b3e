// Keeps the document's text for `json`. It runs in the content script's world, which knows the viewer's origin.
import { CONSOLE_REQUEST, type ConsoleOffer } from '../../core/messages/console';

const INSTALLED = Symbol.for('verbatim-console');

let content: ConsoleOffer['verbatimConsole'] = 'json is not ready yet. Try again in a moment.';

function hearOffer({ data, source, origin }: MessageEvent<Partial<ConsoleOffer> | undefined>): void {
  const isFromViewer = source === window || `${origin}/` === chrome.runtime.getURL('');
  if (isFromViewer && data?.verbatimConsole) content = data.verbatimConsole;
}

function answer(event: Event): void {
  if (!(event instanceof FocusEvent && event.relatedTarget instanceof Text)) return;
  if (typeof content === 'string') event.preventDefault();
  event.relatedTarget.data = typeof content === 'string' ? content : new TextDecoder().decode(content);
}

if (!Reflect.get(self, INSTALLED)) {
  Reflect.set(self, INSTALLED, true);
  addEventListener('message', hearOffer);
  addEventListener(CONSOLE_REQUEST, answer);
}
