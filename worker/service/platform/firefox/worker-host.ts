import { OFFSCREEN_PORT } from '../../../../core/messages/page';
import { keepAwake } from '../contract/keep-awake';

const HOST_SCRIPT = '/offscreen.js';

let opening: Promise<void> | undefined;

async function open(): Promise<void> {
  await import(/* webpackIgnore: true */ HOST_SCRIPT);
  chrome.runtime.onConnect.addListener((port) => {
    if (port.name === OFFSCREEN_PORT) port.onDisconnect.addListener(keepAwake());
  });
}

/** Firefox's background is a page, so it runs the offscreen document's code itself. */
export function openWorkerHost(): Promise<void> {
  return (opening ??= open());
}
