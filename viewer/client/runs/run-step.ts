import { findObstacle } from '../../../core/http/browser-limits';
import type { Exchange } from '../../../core/http/exchange';
import { fillForSending } from '../../../core/http/fill-for-sending';
import type { Auth, RequestDraft } from '../../../core/http/request';
import { describeUnknown, type Filled } from '../../../core/http/variables';
import type { Step } from '../../../core/saved/collection';
import type { StoredExchange } from '../../../core/saved/history';
import { withInheritedAuth } from '../../../core/saved/inheritance';
import { nameOfScript, scriptsOf, type PlacedRequest } from '../../../core/scripts/placed-request';
import { findScriptNeed, type Setters } from '../../../core/scripts/script-needs';
import type { createExaminer } from '../checks/examiner';
import { reportLines, type ReportLine } from '../checks/report-lines';
import { keepCaptured } from '../saved/environments';
import { cookiesOf } from '../scripts/response-cookies';
import type { StepLog } from '../scripts/script-log';
import type { ScriptedStep, ScriptSetting } from '../scripts/scripted-step';
import { sendWhole } from '../sending/send-whole';

export interface StepResult extends StoredExchange, StepLog {
  passed: boolean;
  isSkipped?: boolean;
  /** What a script gave to `setNextRequest`. */
  nextRequest?: string | null;
}

export interface StepSetting extends ScriptSetting {
  examine: ReturnType<typeof createExaminer>;
  /** Only while scripts are off. */
  setters?: Setters;
}

export const warningLine = (text: string): ReportLine => ({
  kind: 'warning',
  passed: true,
  subject: 'Warning',
  parts: [{ text }],
});

/** Without a test or a check of its own on the status, a request fails on an error status. */
function failureLines(
  { failure, response }: Exchange,
  { checks }: Step,
  lines: readonly ReportLine[],
): ReportLine[] {
  if (failure) return [{ passed: false, subject: 'Request', parts: [{ text: failure }] }];
  const isJudged =
    lines.some(({ kind }) => kind === 'test') ||
    checks.some(({ enabled, subject }) => enabled && subject === 'status');
  if (isJudged || !response || response.status < 400) return [];
  const parts = [
    { caption: 'expected', text: 'below 400' },
    { caption: 'actual', text: String(response.status) },
  ];
  return [{ passed: false, subject: 'Status', parts }];
}

/** As newman does, a request from Postman goes out with the names that have no value. */
function obstacleTo({ request, unknown }: Filled): string | undefined {
  const obstacle = findObstacle(request);
  if (unknown.length === 0) return obstacle;
  return request.postmanRules
    ? obstacle && `${describeUnknown(unknown)} ${obstacle}`
    : describeUnknown(unknown);
}

/** `saved` is the auth that the request has or inherits, before it was filled. */
async function send(filled: RequestDraft, saved: Auth, cancelled: AbortSignal): Promise<StoredExchange> {
  if (saved.kind !== 'digest') return sendWhole(filled, cancelled);
  const { noteDigest, resumeDigest } = await import('../../../core/signing/digest-sessions');
  const sent = await sendWhole(resumeDigest(saved, filled), cancelled);
  noteDigest(saved, sent.exchange);
  return sent;
}

async function startScripts(placed: PlacedRequest, setting: StepSetting): Promise<ScriptedStep | undefined> {
  if (setting.setters || scriptsOf(placed).length === 0) return undefined;
  return new (await import('../scripts/scripted-step')).ScriptedStep(placed, setting);
}

/** Sends one request of a run, with its scripts, checks and captures. Rejects if the run is stopped. */
export async function runStep(placed: PlacedRequest, setting: StepSetting): Promise<StepResult> {
  const { scopes, setters, examine, cancelled } = setting;
  const request = withInheritedAuth(placed.step.request, placed.ancestors);
  const unsent = { startedAt: Date.now(), request };
  const scripts = await startScripts(placed, setting);
  const filled = await (scripts?.prepare() ?? fillForSending(request, scopes.values()));
  if (scripts?.isSkipped) {
    const log = scripts.log();
    const exchange = { ...unsent, failure: 'Not sent. A pre-request script skipped it.' };
    return {
      exchange,
      ...log,
      passed: log.lines.every(({ passed }) => passed),
      isSkipped: true,
      nextRequest: scripts.nextRequest,
    };
  }

  const obstacle =
    (setters && findScriptNeed(placed, setters, scopes.values(), scopes.givenNames())) ??
    (scripts?.isBroken ? 'Its pre-request script did not finish.' : obstacleTo(filled));
  const { exchange, body } = obstacle
    ? { exchange: { ...unsent, failure: `Not sent. ${obstacle}` } }
    : await send(filled.request, request.auth, cancelled);
  cookiesOf(placed.ancestors[0]?.id).note(exchange.response);
  const report = await examine(placed.step, exchange, body, scopes.values());
  keepCaptured(scopes.environmentId, report.captured);
  if (!scripts?.isBroken) await scripts?.test(filled.request, exchange, body);

  const log = scripts?.log() ?? { lines: [], console: [] };
  const [unrun] = setters ? scriptsOf(placed) : [];
  const warnings = [
    filled.unknown.length > 0 && `${describeUnknown(filled.unknown)} The braces were sent as written.`,
    unrun && `Scripts are off, so the ${nameOfScript(unrun)} did not run.`,
  ];
  const lines = [
    ...failureLines(exchange, placed.step, log.lines),
    ...warnings.flatMap((text) => (text && !obstacle ? warningLine(text) : [])),
    ...reportLines(report, scopes.secrets()),
    ...log.lines,
  ];
  const passed = lines.every((line) => line.passed);
  return {
    exchange: { ...exchange, request },
    body,
    lines,
    console: log.console,
    passed,
    nextRequest: scripts?.nextRequest,
  };
}
