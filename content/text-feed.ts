import type { FeedMessage } from '../core/messages/document';
import { isLoading, textElement, watchPage } from './page-dom';

/** Enough for the first screen. More would compete with it for the processor. */
const FIRST_CHARACTERS = 1 << 14;

/**
 * Moves the page's text into a port as it arrives, and out of the page, so that it is held only once. Only
 * the start goes until the returned function is called.
 */
export function feedText(port: MessagePort, findFailure: () => Promise<string | undefined>): () => void {
  const post = (message: FeedMessage): void => port.postMessage(message);
  let allowance = FIRST_CHARACTERS;
  let hasEnded = false;

  const drain = (): void => {
    const element = textElement();
    let node = element?.firstChild;
    for (; node && allowance > 0; node = element?.firstChild) {
      const text = node.textContent ?? '';
      allowance -= text.length;
      post(text);
      node.remove();
    }
    if (node || isLoading() || hasEnded) return;
    hasEnded = true;
    queueMicrotask(() => stop());
    void findFailure().then((failure) => post({ end: true, failure }));
  };
  const stop = watchPage(drain);
  return () => {
    allowance = Infinity;
    drain();
  };
}
