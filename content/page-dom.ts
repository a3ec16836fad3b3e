export const isLoading = (): boolean => document.readyState === 'loading';

/** The element in which the browser shows a text document. Other extensions may have added their own. */
export const textElement = (): Element | null =>
  document.querySelector('body>pre[style],body>pre:not([id],[class])');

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

/** The scripts of this extension in one page share a global scope, which the page cannot see. */
export const shared = self as { verbatimCover?: CSSStyleSheet; verbatimShows?: boolean };

/** Hides the page. Hidden text is never laid out, which for a large document would take minutes. */
export function coverPage(hidden = 'body'): void {
  if (!shared.verbatimCover) document.adoptedStyleSheets.push((shared.verbatimCover = new CSSStyleSheet()));
  shared.verbatimCover.replaceSync(
    `${hidden}{display:none!important}html{color-scheme:light dark;background:light-dark(#fff,#16181d)}`,
  );
}

export function uncoverPage(): void {
  shared.verbatimCover?.replaceSync('');
}
