import { describeError } from '../core/describe-error';
import type { FirstScreen } from '../core/messages/first-screen';
import type { Navigation } from '../core/messages/navigation';
import type { InPageHost, ToPage, ToViewer } from '../core/messages/page';
import { BLOCKED, blocksScripts, coverPage, isLoading, showText, uncoverPage } from './page-dom';
import { navigations, pages } from './service';
import { shared, type Showing } from './showing';
import { feedText, type Feed } from './text-feed';

declare const mountInPage: InPageHost['mountInPage'];

/** After this long the text shows, until the viewer is ready after all. */
const PATIENCE_MS = 10_000;
/** A frame's script speaks before the frame has loaded. If it is silent this long after, it does not run. */
const SILENCE_MS = 1000;
/** A frame's pixels reach the screen a moment after its message. Until then the first screen stays under it. */
const OVERLAP_MS = 100;
/** A busy browser sends clicks to the page for longer than that. */
const LINGER_MS = 1000;

function createFrame(): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  frame.title = 'Verbatim JSON';
  frame.allow = 'clipboard-write *';
  frame.style.cssText = 'position:fixed;inset:0;width:100%;height:100%;border:0;z-index:2147483647';
  // It is see-through until the viewer shows, and clicks go to the first screen under it.
  frame.style.pointerEvents = 'none';
  frame.src = chrome.runtime.getURL('viewer.html');
  return document.documentElement.appendChild(frame);
}

/** Firefox holds a message to a loading page back for up to 5 s, so with `trustsLoad` the frame's load counts too. */
const runsScripts = (frame: HTMLIFrameElement, trustsLoad: boolean): Promise<boolean> =>
  new Promise((resolve) => {
    addEventListener('message', ({ source }) => source === frame.contentWindow && resolve(true));
    frame.addEventListener('load', () => (trustsLoad ? resolve(true) : setTimeout(resolve, SILENCE_MS)));
  });

const isSandboxed = (navigation?: Navigation): boolean | undefined =>
  (origin === 'null' && location.protocol !== 'file:') ||
  navigation?.responseHeaders.some(({ name, value }) =>
    /^content-security-policy:(.*[;,])?\s*sandbox/i.test(`${name}:${value}`),
  );

/** Resolves when the response has ended. A call fails if the service worker is stopped meanwhile. */
async function networkError(navigation?: Navigation): Promise<string | undefined> {
  if (!navigation || navigation.totalMs !== undefined) return navigation?.networkError;
  return navigations.finished(navigation.id).then(
    (finished) => finished?.networkError,
    () => (isLoading() && chrome.runtime?.id ? networkError(navigation) : undefined),
  );
}

/**
 * Shows the viewer in place of the page, or else the text and the reason. `content` is the true bytes, whole or as
 * a feed, or text that HTML parsing may have changed; without it the page's own text is streamed. `screen`
 * stays until the viewer can take its place.
 */
export async function takeOver(
  content: Blob | string | Feed = feedText,
  byHand = false,
  screen?: FirstScreen,
): Promise<void> {
  if (shared.verbatimShowing) return screen?.remove();
  coverPage();
  // The frame starts loading before anything is asked, because it takes longest.
  const frame = createFrame();
  const hasTrueBytes = typeof content === 'function' && Boolean(content.hasTrueBytes);
  // True bytes come with the response's headers, which tell of any sandbox.
  const isListening = runsScripts(frame, hasTrueBytes);
  const feed = new MessageChannel();
  const control = new MessageChannel();
  const ending = new AbortController();
  let patience: ReturnType<typeof setTimeout> | undefined;
  const showing: Showing = (shared.verbatimShowing = {
    host: frame,
    control: control.port1,
    ended: ending.signal,
    end(reason) {
      if (showing.ended.aborted) return;
      ending.abort();
      clearTimeout(patience);
      shared.verbatimShowing = undefined;
      showing.host.remove();
      screen?.remove();
      if (reason) showText(reason);
      else uncoverPage();
    },
  });
  const fail = (error: unknown): void => showing.end(`did not start. ${describeError(error)}`);

  try {
    const recorded = navigations.current();
    // A prerendered page's frames load only once it is opened, and it would take the secret of the tab's open page.
    if (Reflect.get(document, 'prerendering'))
      await new Promise((resolve) => document.addEventListener('prerenderingchange', resolve));
    patience = setTimeout(() => {
      showing.host.hidden = true;
      screen?.remove();
      showText('is slow to start.');
    }, PATIENCE_MS);
    const secret = crypto.getRandomValues(new Uint32Array(4)).join();
    const [mounted, record] = await Promise.all([pages.mount(secret, byHand), recorded]);
    if (!mounted) return showing.end();
    const navigation = (showing.navigation = record ?? undefined);
    // Firefox counts a sandbox as blocking scripts.
    if (blocksScripts() && !isSandboxed(navigation)) return showing.end(BLOCKED);

    screen?.learn(mounted, navigation);
    const pageEncoding = hasTrueBytes || content instanceof Blob ? undefined : document.characterSet;
    const facts = { pageEncoding, isAltered: typeof content === 'string' };
    let feedRest: (() => void) | undefined;
    if (typeof content === 'function')
      feedRest = content(feed.port1, networkError(navigation), showing.ended);
    else if (facts.isAltered) for (const message of [content, { end: true }]) feed.port1.postMessage(message);

    let attended: Promise<void> | undefined;
    control.port1.onmessage = async ({ data }: MessageEvent<ToPage>) => {
      if (data.type === 'failed') return showing.end(data.reason);
      if (data.type === 'shown') {
        clearTimeout(patience);
        if (showing.host.hidden) coverPage();
        showing.host.hidden = false;
        frame.style.pointerEvents = '';
        setTimeout(
          () => screen?.remove(frame.isConnected ? LINGER_MS : 0),
          frame.isConnected ? OVERLAP_MS : 0,
        );
        feedRest?.();
      }
      await (attended ??= pages.attend());
      showing.hear?.(data);
    };

    const body = content instanceof Blob ? content : feed.port2;
    const hasFrame = !isSandboxed(navigation) && (await isListening);
    const firstScreen = screen?.finish((input) =>
      control.port1.postMessage({ type: 'input', input } satisfies ToViewer),
    );
    if (firstScreen?.isWhole) feedRest?.();
    const handover = {
      ...mounted,
      secret,
      url: location.href,
      body,
      facts,
      navigation,
      firstScreen,
      control: control.port2,
    };
    if (hasFrame)
      return frame.contentWindow?.postMessage(handover, chrome.runtime.getURL(''), [
        control.port2,
        feed.port2,
      ]);
    // A sandbox stops the frame's scripts, but not ours.
    frame.replaceWith((showing.host = document.createElement('div')));
    await import(/* webpackIgnore: true */ chrome.runtime.getURL('in-page.js'));
    await mountInPage(handover, showing.host, showing.ended);
  } catch (error) {
    fail(error);
  }
}
