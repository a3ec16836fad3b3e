// Runs while viewer.js still loads, and begins all that first rows would otherwise wait for.
import { frameChannel, type PageHandover } from '../../core/messages/page';
import { startWorker } from '../document/worker-link';
import { connect } from '../service/connect';

export interface HeadStart {
  worker: Worker;
  /** Any site can embed this page and post to it: nothing is shown until `proof` resolves. */
  arrival: Promise<{ handover: PageHandover; proof: Promise<void> }>;
}

const worker = startWorker();
const arrival: HeadStart['arrival'] = new Promise((resolve) => {
  addEventListener('message', function hear({ data, source }: MessageEvent<PageHandover | undefined>) {
    if (source !== parent || !(data?.control instanceof MessagePort)) return;
    removeEventListener('message', hear);
    resolve({ handover: data, proof: connect(frameChannel).prove(data.secret) });
  });
});
parent.postMessage('listening', '*');
Object.assign(self, { headStart: { worker, arrival } satisfies HeadStart });
