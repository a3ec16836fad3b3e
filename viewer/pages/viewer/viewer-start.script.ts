// Runs while viewer.js still loads, and begins all that first rows would otherwise wait for.
import { frameChannel, type PageHandover } from '../../../core/messages/page';
import { startWorker, type StartedWorker } from '../../document/state/connection/start-worker';
import { connect } from '../../platform/connect';

export interface HeadStart {
  started: StartedWorker;
  /** Any site can embed this page and post to it, so this rejects unless the service worker vouches for it. */
  handover: Promise<PageHandover>;
}

const started = startWorker();
const handover = new Promise<PageHandover>((resolve, reject) => {
  addEventListener('message', function hear({ data, source }: MessageEvent<PageHandover | undefined>) {
    if (source !== parent || !(data?.control instanceof MessagePort)) return;
    removeEventListener('message', hear);
    connect(frameChannel)
      .prove(data.secret)
      .then(() => resolve(data), reject);
  });
});
parent.postMessage('listening', '*');
Object.assign(self, { headStart: { started, handover } satisfies HeadStart });
