// A worker, so that a path over a large response neither holds up the page nor outlives "Stop".
import { examineResponse } from '../../core/saved/examine-response';
import type { StepReport } from '../../core/saved/step-report';
import { createResponseCheck, type ResponseCheck } from '../../core/schema/check-response';
import type { ExamineOrder } from '../../core/messages/jobs';

const checks = new Map<string, ResponseCheck>();
const NOT_STORED = {
  outcome: 'unchecked',
  cause: "The API's schemas are no longer stored. Import it again.",
} as const;

async function examine({ examination, body, operation }: ExamineOrder): Promise<StepReport> {
  const bytes = new Uint8Array(await body.arrayBuffer());
  const report = examineResponse(examination, bytes);
  if (!operation) return report;
  const { apiId, key, json } = operation;
  if (json) checks.set(apiId, createResponseCheck(json));
  const check = checks.get(apiId);
  return { ...report, schema: check ? check(key, examination.head, bytes) : NOT_STORED };
}

addEventListener('message', ({ data }: MessageEvent<ExamineOrder>) => {
  examine(data)
    .then((report) => postMessage(report))
    .catch(reportError);
});
