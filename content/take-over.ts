import type { DocumentFacts } from '../core/document/incoming-document';
import { findHeader } from '../core/http/find-header';
import type { Navigation } from '../core/messages/navigation';
import type { InPageHost, ToPage, ToViewer } from '../core/messages/page';
import { explainWhenGone } from './outlive-extension';
import { coverPage, isLoading, shared, uncoverPage } from './page-dom';
import { navigations, pages } from './service';
import { feedText } from './text-feed';
import { trueBytes } from './true-bytes';

declare const mountInPage: InPageHost['mountInPage'];

function createFrame(): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  frame.title = 'Verbatim JSON';
  frame.allow = 'clipboard-write *';
  frame.style.cssText = 'position:fixed;inset:0;width:100%;height:100%;border:0;z-index:2147483647';
  frame.src = chrome.runtime.getURL('viewer.html');
  return document.documentElement.appendChild(frame);
}

/** Resolves when the response has ended. A call fails if the service worker is stopped meanwhile. */
async function networkError(navigation: Navigation | null): Promise<string | undefined> {
  if (!navigation || navigation.totalMs !== undefined) return navigation?.networkError;
  return navigations.finished(navigation.id).then(
    (finished) => finished?.networkError,
    () => (isLoading() && chrome.runtime?.id ? networkError(navigation) : undefined),
  );
}

/**
 * Shows the viewer in place of the page. `content` is the true bytes, or text that HTML parsing may have
 * changed; without it the page's own text is streamed.
 */
export async function takeOver(content?: Blob | string, byHand = false): Promise<void> {
  if (shared.verbatimShows) return;
  shared.verbatimShows = true;
  coverPage();
  // The frame starts loading before anything is asked, because it takes longest.
  const frame = createFrame();
  const isListening = new Promise<void>((resolve) =>
    addEventListener('message', ({ source }) => source === frame.contentWindow && resolve()),
  );
  const secret = crypto.getRandomValues(new Uint32Array(4)).join();
  const [mounted, navigation] = await Promise.all([
    pages
      .mount(secret, byHand)
      .catch((error: unknown) => console.error('Verbatim JSON did not start.', error)),
    navigations.current().catch(() => null),
  ]);
  if (!mounted) {
    shared.verbatimShows = false;
    frame.remove();
    return uncoverPage();
  }

  const headers = navigation?.responseHeaders ?? [];
  const facts: DocumentFacts = {
    contentType: findHeader(headers, 'content-type'),
    expectedBytes:
      (!findHeader(headers, 'content-encoding') && Number(findHeader(headers, 'content-length'))) ||
      undefined,
    pageEncoding: content instanceof Blob ? undefined : document.characterSet,
    isAltered: typeof content === 'string',
  };
  const feed = new MessageChannel();
  const control = new MessageChannel();
  const tell = (message: ToViewer): void => control.port1.postMessage(message);
  let feedRest: (() => void) | undefined;
  if (content === undefined) feedRest = feedText(feed.port1, networkError(navigation));
  else if (typeof content === 'string')
    for (const message of [content, { end: true }]) feed.port1.postMessage(message);

  control.port1.onmessage = async ({ data }: MessageEvent<ToPage>) => {
    if (data.type === 'shown') feedRest?.();
    else if (data.type === 'reread')
      tell({ type: 'reread', body: await trueBytes(navigation, data.fromServer) });
    else if (isLoading()) stop();
  };
  addEventListener('hashchange', () => tell({ type: 'link', url: location.href }));

  const body = content instanceof Blob ? content : feed.port2;
  const url = location.href;
  const handover = {
    ...mounted,
    secret,
    url,
    body,
    facts,
    navigation: navigation ?? undefined,
    control: control.port2,
  };
  const isSandboxed = headers.some(
    ({ name, value }) => /^content-security-policy$/i.test(name) && /(^|[;,])\s*sandbox/i.test(value),
  );
  if (isSandboxed || (origin === 'null' && location.protocol !== 'file:')) {
    // A sandbox stops the frame's scripts, but not ours.
    frame.remove();
    await import(/* webpackIgnore: true */ chrome.runtime.getURL('in-page.js'));
    if (content !== undefined) document.body.replaceChildren();
    coverPage('body>pre,.json-formatter-container');
    return mountInPage(handover);
  }

  explainWhenGone(frame);
  await isListening;
  frame.contentWindow?.postMessage(handover, chrome.runtime.getURL(''), [control.port2, feed.port2]);
  frame.focus();
  // After the address bar, the browser gives the focus to the page and not to the frame in it.
  addEventListener('focus', () => setTimeout(() => frame.focus()));
  addEventListener('keydown', (event) => {
    frame.focus();
    if (event.key !== '/' && !(event.key === 'f' && (event.ctrlKey || event.metaKey))) return;
    event.preventDefault();
    tell({ type: 'find' });
  });
}
