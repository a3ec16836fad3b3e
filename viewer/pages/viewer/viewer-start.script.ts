// Runs while viewer.js still loads, and begins all that first rows would otherwise wait for.
import { frameChannel, type PageHandover, type ToPage } from '../../../core/messages/page';
import { startWorker, type StartedWorker } from '../../document/state/connection/start-worker';
import { connect } from '../../platform/connect';

export interface HeadStart {
  started: StartedWorker;
  /** Any site can embed this page and post to it, so this rejects unless the service worker vouches for it. */
  handover: Promise<PageHandover>;
  /** Tells whoever handed over, so that a page can show its text instead. */
  fail(cause: string): void;
}

const started = startWorker();
const offered = new Promise<PageHandover>((resolve) => {
  addEventListener('message', ({ data, source }: MessageEvent<PageHandover | undefined>) => {
    if (source === parent && data?.control instanceof MessagePort) resolve(data);
  });
});
const handover = offered.then(async (offer) => {
  await connect(frameChannel).prove(offer.secret);
  return offer;
});

function fail(cause: string): void {
  const message: ToPage = { type: 'failed', reason: `did not start. ${cause}` };
  void offered.then(({ control }) => control.postMessage(message));
}

// Until the frame has loaded, an error means that viewer.js did not load or did not run.
const onError = (event: Event): void =>
  fail(event instanceof ErrorEvent ? event.message : 'Its code did not load.');
addEventListener('error', onError, true);
addEventListener('load', () => removeEventListener('error', onError, true));

parent.postMessage('listening', '*');
Object.assign(self, { headStart: { started, handover, fail } satisfies HeadStart });
