import type { FeedMessage } from '../core/messages/document';
import { isLoading, textElement, watchPage } from './page-dom';

/** Enough for the first screen. More would compete with it for the processor. */
const FIRST_CHARACTERS = 1 << 14;
/** The parser delivers megabytes at once. Small pieces pass through memory that is already in use. */
const PIECE_CHARACTERS = 60_000;
/** After a network error the page stays "loading" for good. Its text is complete once it is still this long. */
const SETTLE_MS = 200;

/**
 * Moves the page's text into a port as it arrives, and out of the page, so that it is held only once. Only
 * the start goes until the returned function is called. `ending` gives the network error, if there is one.
 */
export function feedText(port: MessagePort, ending: Promise<string | undefined>): () => void {
  const post = (message: FeedMessage): void => port.postMessage(message);
  let allowance = FIRST_CHARACTERS;
  /** Of the first text node. */
  let sent = 0;
  let hasFailed = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const end = (): void => {
    stop();
    void ending.then((failure) => post({ end: true, failure }));
  };
  const drain = (): void => {
    const element = textElement();
    let node = element?.firstChild;
    for (; node && allowance > 0; node = element?.firstChild) {
      const text = node.textContent ?? '';
      while (sent < text.length && allowance > 0) {
        let end = sent + Math.min(allowance, PIECE_CHARACTERS);
        // The two halves of a character stay together.
        if (text.charCodeAt(end) >> 10 === 0xdc00 >> 10) end++;
        const piece = text.slice(sent, end);
        post(piece);
        allowance -= piece.length;
        sent += piece.length;
      }
      if (sent < text.length) break;
      node.remove();
      sent = 0;
    }
    clearTimeout(timer);
    if (!node && (hasFailed || !isLoading())) timer = setTimeout(end, isLoading() ? SETTLE_MS : 0);
  };
  const stop = watchPage(drain);
  void ending.then((failure) => {
    hasFailed = Boolean(failure);
    if (hasFailed) drain();
  });
  return () => {
    allowance = Infinity;
    drain();
  };
}
