import type { Exchange } from '../../../core/http/exchange';
import { findObstacle } from '../../../core/http/browser-limits';
import type { RequestDraft } from '../../../core/http/request';
import { describeUnknown, fillVariables, type Variables } from '../../../core/http/variables';
import type { SavedRequest } from '../../../core/saved/collection';
import type { Variable } from '../../../core/saved/environment';
import { HISTORY_LIMITS, type StoredExchange } from '../../../core/saved/history';
import { sendRequest } from '../sending/send-request';
import { activeEnvironment, keepCaptured, knownSecrets, variablesFor } from '../saved/environments';
import { createExaminer } from '../checks/examiner';
import { reportLines, type ReportLine } from '../checks/report-lines';

export interface StepResult extends StoredExchange {
  passed: boolean;
  lines: ReportLine[];
}

async function send(
  request: RequestDraft,
  variables: Variables,
  stopped: AbortSignal,
): Promise<StoredExchange> {
  const { request: filled, unknown } = fillVariables(request, variables);
  const obstacle = unknown.length ? describeUnknown(unknown) : findObstacle(filled);
  if (obstacle) return { exchange: { startedAt: Date.now(), request, failure: `Not sent. ${obstacle}` } };
  const sent = await sendRequest(filled, stopped);
  // `finished` has the cause if the body fails.
  const body = await new Response(sent.body).blob().catch(() => undefined);
  return { exchange: { ...(await sent.finished), request }, body };
}

/** Without a check of its own on the status, a request fails on an error status. */
function failureLines({ failure, response }: Exchange, { checks }: SavedRequest): ReportLine[] {
  if (failure) return [{ passed: false, subject: 'Request', parts: [{ text: failure }] }];
  const checksStatus = checks.some(({ enabled, subject }) => enabled && subject === 'status');
  if (checksStatus || !response || response.status < 400) return [];
  const parts = [
    { caption: 'expected', text: 'below 400' },
    { caption: 'actual', text: String(response.status) },
  ];
  return [{ passed: false, subject: 'Status', parts }];
}

/** Sends requests one after another, all in the environment that was active at the start. */
export async function* runSteps(
  steps: readonly SavedRequest[],
  defaults: readonly Variable[],
  stopped: AbortSignal,
): AsyncGenerator<StepResult> {
  const environment = activeEnvironment.value;
  const examine = createExaminer(stopped);
  let keptBytes = 0;
  for (const step of steps) {
    stopped.throwIfAborted();
    const variables = variablesFor(defaults, environment);
    const { exchange, body } = await send(step.request, variables, stopped);
    const report = await examine(step, exchange, body, variables);
    keepCaptured(environment?.id, report.captured);
    const lines = [...failureLines(exchange, step), ...reportLines(report, knownSecrets(defaults))];
    const size = body?.size ?? 0;
    const fits = size <= HISTORY_LIMITS.bodyBytes && keptBytes + size <= HISTORY_LIMITS.totalBytes;
    if (fits) keptBytes += size;
    yield { exchange, body: fits ? body : undefined, passed: lines.every(({ passed }) => passed), lines };
  }
}
