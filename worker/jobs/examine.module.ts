// A worker, so that a path over a large response neither holds up the page nor outlives "Stop".
import { examineResponse } from '../../core/saved/examine-response';
import type { ExamineOrder } from '../../core/messages/jobs';

addEventListener('message', ({ data: { examination, body } }: MessageEvent<ExamineOrder>) => {
  body
    .arrayBuffer()
    .then((bytes) => postMessage(examineResponse(examination, new Uint8Array(bytes))))
    .catch(reportError);
});
