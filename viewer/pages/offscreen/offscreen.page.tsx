// Runs document workers for pages whose sandbox forbids them: one worker for each port. It also saves their files.
import type { FeedMessage, FromDocumentWorker } from '../../../core/messages/document';
import { OFFSCREEN_PORT } from '../../../core/messages/page';
import { linkToOwnWorker } from '../../document/state/connection/worker-link';
import type { ToOffscreen } from './offscreen-link';
import { overRuntimePort, type Packet } from '../../platform/port-codec';
import { acceptPorts } from '../../platform/ports';
import { acceptDownloads } from '../../platform/save-outside';
import { saveFile } from '../../ui/files';

const IDLE_MS = 30_000;

/** Where the background itself runs this, it stays. */
const closeIfOwnPage = (): void => void (location.pathname === '/offscreen.html' && close());

let openPorts = 0;
let idleTimer = setTimeout(closeIfOwnPage, IDLE_MS);

async function passOn(message: FeedMessage | Blob, feed: MessagePort): Promise<void> {
  feed.postMessage(message instanceof Blob ? new Uint8Array(await message.arrayBuffer()) : message);
}

acceptPorts<Packet, Packet>(OFFSCREEN_PORT, (port) => {
  openPorts++;
  clearTimeout(idleTimer);
  const feed = new MessageChannel();
  let feeding = Promise.resolve();
  const worker = linkToOwnWorker((message) => send(message));
  const send = overRuntimePort<FromDocumentWorker, ToOffscreen>(port, (message) => {
    if (message.type === 'open-feed') worker.post({ type: 'open', body: feed.port2, facts: message.facts });
    else if (message.type === 'feed') feeding = feeding.then(() => passOn(message.message, feed.port1));
    else worker.post(message);
  });
  port.onClose(() => {
    worker.close();
    if (--openPorts === 0) idleTimer = setTimeout(closeIfOwnPage, IDLE_MS);
  });
});

acceptDownloads(saveFile);
