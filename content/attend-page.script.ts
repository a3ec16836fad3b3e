// Injected once the viewer shows its first rows, so that the script on every page stays small.
import { latinKey } from '../core/latin-key';
import { SUCCESSOR_EVENT, type ToViewer } from '../core/messages/page';
import { isLoading, textElement } from './page-dom';
import { showPage } from './show-page';
import { shared, type Showing } from './showing';
import { trueBytes } from './true-bytes';

const LOOK_EVERY_MS = 500;
const ONLY_THE_START = '[This is only the start of a large text. Reload the page to get all of it.]';

const tell = ({ control }: Showing, message: ToViewer): void => control.postMessage(message);

/** The body's size before the browser decoded it as text, or 0 if the browser does not say. */
function sentBytes(): number {
  const [timing] = performance.getEntriesByType('navigation');
  return timing instanceof PerformanceNavigationTiming ? timing.decodedBodySize : 0;
}

function answerViewer(showing: Showing): void {
  const method = showing.navigation?.method;
  showing.hear = async (message) => {
    if (message.type === 'stopped' && isLoading()) stop();
    if (message.type === 'refetch') tell(showing, { type: 'reread', body: await trueBytes(method, true) });
    if (message.type !== 'check-bytes') return;
    const size = sentBytes();
    if (!message.isAltered && (size === 0 || size === message.bytes)) return;
    const body = await trueBytes(method);
    // The cache may hold a later answer, or another variant.
    tell(showing, { type: 'reread', body: size === 0 || body?.size === size ? body : undefined });
  };
  addEventListener('hashchange', () => tell(showing, { type: 'link', url: location.href }), {
    signal: showing.ended,
  });
}

/** After the address bar, the browser gives the focus to the page and not to the frame in it. */
function passFocusOn(showing: Showing): void {
  const { host, ended: signal } = showing;
  const onKey = (event: KeyboardEvent): void => {
    host.focus();
    const key = latinKey(event).toLowerCase();
    const hasMod = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
    const letter = key === '/' ? 'f' : hasMod && key;
    // The browser's own find, save and print would act on the page under the viewer.
    if (!event.isTrusted || !letter || !['f', 's', 'p'].includes(letter)) return;
    event.preventDefault();
    tell(showing, { type: 'shortcut', letter });
  };
  addEventListener('focus', () => setTimeout(() => host.focus()), { signal });
  addEventListener('keydown', onKey, { signal });
}

/** When the extension is updated, switched off or crashes, the browser ends its frames and tells no content script. */
function outliveExtension(showing: Showing): void {
  const isGone = (): boolean => !chrome.runtime?.id;
  const end = (): void => showing.end('was updated or switched off.');
  const timer = setInterval(() => {
    if (isGone()) end();
    else if (!showing.host.isConnected) showing.end('was taken out of this page by another script.');
  }, LOOK_EVERY_MS);
  showing.ended.addEventListener('abort', () => clearInterval(timer));
  addEventListener(SUCCESSOR_EVENT, function answer(event) {
    if (!isGone()) return;
    removeEventListener(SUCCESSOR_EVENT, answer);
    end();
    event.preventDefault();
  });
}

/** The back/forward cache closes the page's ports to the extension, so the viewer starts anew. */
function restartAfterBack(showing: Showing): void {
  const restart = async (): Promise<void> => {
    showing.end();
    // That cache keeps only answers to a GET, which Back would otherwise have asked for again.
    if (!(await showPage())) location.reload();
  };
  addEventListener('pagehide', () => addEventListener('pageshow', () => void restart(), { once: true }), {
    signal: showing.ended,
  });
}

/** A large text has left the page. Its start comes back when the viewer ends. */
function keepStart({ ended, navigation }: Showing): void {
  ended.addEventListener('abort', () => {
    const text = textElement();
    if (!text?.dataset.verbatimStart) return;
    text.replaceChildren(`${text.dataset.verbatimStart}\n\n${ONLY_THE_START}\n\n`);
    // An update clears the record of the navigation, without which the next version could not trust the cache.
    if (navigation) text.dataset.verbatimMethod = navigation.method;
  });
}

const showing = shared.verbatimShowing;
if (showing && !showing.hear) {
  answerViewer(showing);
  if (showing.host instanceof HTMLIFrameElement) passFocusOn(showing);
  outliveExtension(showing);
  restartAfterBack(showing);
  keepStart(showing);
}
