import { formatDuration } from '../../../core/format-quantity';
import type { Exchange } from '../../../core/http/exchange';
import type { Fault, ScriptEntry } from '../../../core/messages/scripts';
import { createSecretNamer, type Secret } from '../../../core/saved/redact';
import { nameOfScript, type OwnedScript } from '../../../core/scripts/placed-request';
import { shorten, type ReportLine } from '../checks/report-lines';

export interface ConsoleLine {
  /** As in `console.warn`, or "request" for one that a script sent. */
  level: string;
  text: string;
  source: string;
}

/** What came of a request's checks and scripts, in words that are fit to show. */
export interface StepLog {
  lines: readonly ReportLine[];
  console: readonly ConsoleLine[];
}

export interface Logged {
  script: OwnedScript;
  entry: ScriptEntry;
}

export function requestEntry(method: string, url: string, ended?: Exchange): ScriptEntry {
  const { response, failure, totalMs = 0 } = ended ?? {};
  const outcome = failure ?? (response ? `${response.status} in ${formatDuration(totalMs)}` : 'no answer');
  return { kind: 'log', level: 'request', text: `${method} ${url} → ${outcome}` };
}

function placeOf(script: OwnedScript, { line }: Fault): string {
  return `${nameOfScript(script)}${line === undefined ? '' : `, line ${line}`}`;
}

export function describeFault(script: OwnedScript, fault: Fault): string {
  return `In the ${placeOf(script, fault)}: ${fault.message}`;
}

export function writeLog(logged: readonly Logged[], secrets: readonly Secret[]): StepLog {
  const hide = createSecretNamer(logged.length > 0 ? secrets : []);
  const text = (words: string): { text: string } => ({ text: shorten(hide(words)) });
  const lines = logged.flatMap(({ script, entry }): ReportLine | [] => {
    if (entry.kind === 'log') return [];
    if (entry.kind === 'warning')
      return { kind: 'warning', passed: true, subject: 'Warning', parts: [text(entry.text)] };
    const { fault } = entry;
    if (entry.kind === 'error')
      return {
        kind: 'error',
        passed: false,
        subject: 'Script',
        parts: [text(describeFault(script, entry.fault))],
      };
    const parts = fault ? [text(fault.message), { text: `(${placeOf(script, fault)})` }] : [];
    return {
      kind: entry.skipped ? 'skipped' : 'test',
      passed: !fault,
      subject: text(entry.name).text,
      parts,
    };
  });
  const console = logged.flatMap(({ script, entry }) =>
    entry.kind === 'log' ? { level: entry.level, text: hide(entry.text), source: nameOfScript(script) } : [],
  );
  return { lines, console };
}
