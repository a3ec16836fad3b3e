import { HEARTBEAT_MS, type FromDocumentWorker, type Heartbeat } from '../../../../core/messages/document';

export interface StartedWorker {
  worker: Worker;
  /** Resolves with the cause, if one is known, when the worker ends by anything but `stop`. */
  ended: Promise<string>;
  stop: () => void;
}

const SUSPECT_AFTER_BEATS = 2;
/** For a worker that never gave a first heartbeat, and so has no token to look for. */
const LOST_AFTER_BEATS = 30;

/**
 * A worker that is terminated or closes itself fires no event, and Web Locks are denied in a frame where
 * third-party cookies are. So silence raises the suspicion, and the token tells an ended worker from a busy one.
 */
export function startWorker(): StartedWorker {
  const worker = new Worker('/document-worker.js', { type: 'module' });
  const ended = Promise.withResolvers<string>();
  let token: string | undefined;
  let missedBeats = 0;

  const timer = setInterval(() => {
    if (++missedBeats <= SUSPECT_AFTER_BEATS) return;
    if (token) fetch(token).catch(() => ended.resolve(''));
    else if (missedBeats > LOST_AFTER_BEATS) ended.resolve('');
  }, HEARTBEAT_MS);
  worker.addEventListener('message', ({ data }: MessageEvent<FromDocumentWorker | Heartbeat>) => {
    missedBeats = 0;
    if (data.type === 'heartbeat') token = data.token;
  });
  worker.onerror = ({ message }) => ended.resolve(message || 'It could not be started.');

  function stop(): void {
    clearInterval(timer);
    worker.terminate();
  }
  return { worker, ended: ended.promise.finally(stop), stop };
}
