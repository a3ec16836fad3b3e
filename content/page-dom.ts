import { shared } from './showing';

const REASON_ID = 'verbatim-json-reason';

export const isLoading = (): boolean => document.readyState === 'loading';

export const BLOCKED = 'did not start. JavaScript is blocked for this site.';

/** Such a page runs neither the frame nor our own timers and modules. */
export const blocksScripts = (): boolean => matchMedia('(scripting:none)').matches;

/** The element in which the browser shows a text document. Other extensions may have added their own. */
export const textElement = (): HTMLElement | null =>
  document.querySelector('body>pre[style],body>pre:not([id],[class])');

/** At least this much of the page's text, or all there is so far. */
export function textHead(length: number): string {
  let head = '';
  for (let node = textElement()?.firstChild; node && head.length < length; node = node.nextSibling)
    head += node.textContent;
  return head;
}

/** Calls back now, as the parser adds to the page, and when it ends, until the returned function is called. */
export function watchPage(look: (stop: () => void) => void): () => void {
  const observer = new MutationObserver(() => look(stop));
  const onState = (): void => look(stop);
  function stop(): void {
    observer.disconnect();
    document.removeEventListener('readystatechange', onState);
  }
  observer.observe(document, { childList: true, characterData: true, subtree: true });
  // A response that breaks off fires this, but not DOMContentLoaded.
  document.addEventListener('readystatechange', onState);
  look(stop);
  return stop;
}

/** Hides the page. Hidden text is never laid out, which for a large document would take minutes. */
export function coverPage(): void {
  document.getElementById(REASON_ID)?.remove();
  if (!shared.verbatimCover) document.adoptedStyleSheets.push((shared.verbatimCover = new CSSStyleSheet()));
  shared.verbatimCover.replaceSync(
    'body{display:none!important}html{color-scheme:light dark;background:light-dark(#fff,#16181d)}',
  );
}

export function uncoverPage(): void {
  shared.verbatimCover?.replaceSync('');
}

/** Shows the page's own text under one line, which stands outside the body, so that scripts read only the text. */
export function showText(reason: string): void {
  document.getElementById(REASON_ID)?.remove();
  const line = document.createElement('p');
  line.id = REASON_ID;
  line.role = 'alert';
  line.style.cssText = 'margin:0;padding:8px;font:13px system-ui;background:#8883';
  line.append(`Verbatim JSON ${reason}`);
  document.documentElement.prepend(line);
  uncoverPage();
}
