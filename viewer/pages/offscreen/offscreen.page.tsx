// Runs document workers for pages whose sandbox forbids them: one worker for each port. It also saves their files.
import type { FromDocumentWorker } from '../../../core/messages/document';
import { OFFSCREEN_PORT } from '../../../core/messages/page';
import { linkToOwnWorker } from '../../document/state/connection/worker-link';
import type { ToOffscreen } from './offscreen-link';
import { overRuntimePort, type Packet } from '../../platform/port-codec';
import { acceptPorts } from '../../platform/ports';
import { acceptDownloads } from '../../platform/save-outside';
import { saveFile } from '../../ui/files';

const IDLE_MS = 30_000;

let openPorts = 0;
let idleTimer = setTimeout(close, IDLE_MS);

acceptPorts<Packet, Packet>(OFFSCREEN_PORT, (port) => {
  openPorts++;
  clearTimeout(idleTimer);
  const feed = new MessageChannel();
  const worker = linkToOwnWorker((message) => send(message));
  const send = overRuntimePort<FromDocumentWorker, ToOffscreen>(port, (message) => {
    if (message.type === 'open-feed') worker.post({ type: 'open', body: feed.port2, facts: message.facts });
    else if (message.type === 'feed') feed.port1.postMessage(message.message);
    else worker.post(message);
  });
  port.onClose(() => {
    worker.close();
    if (--openPorts === 0) idleTimer = setTimeout(close, IDLE_MS);
  });
});

acceptDownloads(saveFile);
