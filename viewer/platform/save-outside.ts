// A CSP `sandbox` silently drops a page's downloads, so the offscreen document starts them.
import { hostChannel } from '../../core/messages/page';
import { connect } from './connect';
import { overRuntimePort, type Packet } from './port-codec';
import { acceptPorts, openPort } from './ports';

const SAVING_PORT = 'save-file';

interface Download {
  content: Blob;
  fileName: string;
}

export async function saveOutside(download: Download): Promise<void> {
  await connect(hostChannel).openOffscreen();
  const port = openPort<Packet, Packet>(SAVING_PORT);
  await new Promise<void>((resolve, reject) => {
    port.onClose((cause) => reject(new Error(`${download.fileName} was not saved. ${cause}`)));
    overRuntimePort<Download, 'started'>(port, () => resolve())(download);
  });
  port.close();
}

export function acceptDownloads(save: (content: Blob, fileName: string) => void): void {
  acceptPorts<Packet, Packet>(SAVING_PORT, (port) => {
    const answer = overRuntimePort<'started', Download>(port, ({ content, fileName }) => {
      save(content, fileName);
      answer('started');
    });
  });
}
