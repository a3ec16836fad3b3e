import type { FeedMessage } from '../../core/messages/document';
import type { FromTap, ToTap } from '../../core/messages/firefox';
import { textElement } from '../page-dom';
import { markStart, type Feed } from '../text-feed';

const LOST = 'that the extension was stopped';

/** Feeds the response's true bytes, which start to come at once and wait here until the viewer is mounted. */
export function feedFromTap(tap: chrome.runtime.Port): Feed {
  const waiting: FromTap[] = [];
  let hear = (message: FromTap): void => void waiting.push(message);
  tap.onMessage.addListener((message: FromTap) => hear(message));

  const feed: Feed = (port, ending, ended) => {
    let isOpen = true;
    const end = (cause?: string): void => {
      if (isOpen)
        void ending.then((failure) =>
          port.postMessage({ end: true, failure: failure ?? cause } satisfies FeedMessage),
        );
      isOpen = false;
      tap.disconnect();
    };
    hear = (message) => {
      if (message.type === 'bytes') port.postMessage(new Uint8Array(message.bytes), [message.bytes]);
      if (message.type === 'page-cut') markStart(textElement());
      if (message.type === 'end') end();
    };
    waiting.splice(0).forEach(hear);
    tap.onDisconnect.addListener(() => end(LOST));
    ended.addEventListener('abort', () => tap.disconnect());
    return () => void (isOpen && tap.postMessage('rest' satisfies ToTap));
  };
  return Object.assign(feed, { hasTrueBytes: true });
}
