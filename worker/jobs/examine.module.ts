// A worker, so that a path over a large response neither holds up the page nor outlives "Stop".
import { examineResponse, type Examination } from '../../core/saved/examine-response';

export interface ExamineOrder {
  examination: Examination;
  body: Blob;
}

addEventListener('message', ({ data: { examination, body } }: MessageEvent<ExamineOrder>) => {
  body
    .arrayBuffer()
    .then((bytes) => postMessage(examineResponse(examination, new Uint8Array(bytes))))
    .catch(reportError);
});
