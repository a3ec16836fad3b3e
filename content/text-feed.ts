import type { FeedMessage } from '../core/messages/document';
import { promptCollection } from '../core/prompt-collection';
import { isLoading, textElement, watchPage } from './page-dom';

/** Enough for the first screen. More would compete with it for the processor. */
const FIRST_CHARACTERS = 1 << 14;
/** A longer text leaves the page, so that it is held only once. Its start stays, in case the viewer ends. */
const KEPT_CHARACTERS = 5_000_000;
/** The parser delivers megabytes at once. The worker scans a piece in one go. */
const PIECE_BYTES = 500_000;
/** After a network error the page stays "loading" for good. Its text is complete once it is still this long. */
const SETTLE_MS = 200;

let scratch = new Uint8Array(0);

/** Bytes can be handed over and freed at once. A string would stay in the worker's memory until a collection. */
function send(port: MessagePort, text: string): void {
  // The worker has to see text that the browser may have decoded wrongly.
  if (document.characterSet !== 'UTF-8' || text.includes('\uFFFD')) return port.postMessage(text);
  if (scratch.length < 3 * text.length) scratch = new Uint8Array(6 * text.length);
  const { written } = new TextEncoder().encodeInto(text, scratch);
  for (let at = 0; at < written; at += PIECE_BYTES) {
    const piece = scratch.slice(at, Math.min(written, at + PIECE_BYTES));
    port.postMessage(piece, [piece.buffer]);
  }
}

/**
 * Copies the document into a port as it arrives, until `ended`. Only the start goes until the returned
 * function is called. `ending` gives the network error, if there is one.
 */
export interface Feed {
  (port: MessagePort, ending: Promise<string | undefined>, ended: AbortSignal): () => void;
  /** It has the response as it came, and not the text that the browser made of it. */
  hasTrueBytes?: boolean;
}

/** Notes that the page no longer holds its whole text. */
export function markStart(element: HTMLElement | null): void {
  if (element) element.dataset.verbatimStart ??= element.firstChild?.textContent?.slice(0, FIRST_CHARACTERS);
}

/** The `Feed` of the page's own text. */
export function feedText(
  port: MessagePort,
  ending: Promise<string | undefined>,
  ended: AbortSignal,
): () => void {
  let allowance = FIRST_CHARACTERS;
  let node: ChildNode | null | undefined;
  /** Of `node`, to which the parser may still add. */
  let sent = 0;
  let total = 0;
  let hasFailed = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const end = (): void => {
    stop();
    scratch = new Uint8Array(0);
    promptCollection(total);
    void ending.then((failure) => port.postMessage({ end: true, failure } satisfies FeedMessage));
  };
  const drain = (): void => {
    if (ended.aborted) return;
    const element = textElement();
    let hasMore = false;
    for (node ??= element?.firstChild; node; node = node.nextSibling, sent = 0) {
      const text = node.textContent ?? '';
      // The two halves of a character stay together.
      const isInPair = text.charCodeAt(sent + allowance) >> 10 === 0xdc00 >> 10;
      const part = text.slice(sent, sent + allowance + Number(isInPair));
      if (part) send(port, part);
      allowance = Math.max(0, allowance - part.length);
      sent += part.length;
      total += part.length;
      hasMore = sent < text.length;
      if (hasMore || !node.nextSibling) break;
    }
    if (element && total > KEPT_CHARACTERS) {
      markStart(element);
      element.replaceChildren();
      node = null;
      sent = 0;
    }
    clearTimeout(timer);
    if (!hasMore && (hasFailed || !isLoading())) timer = setTimeout(end, isLoading() ? SETTLE_MS : 0);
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
