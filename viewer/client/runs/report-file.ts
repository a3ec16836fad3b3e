import type { RunResult } from './run-steps';

/** A run's report as JSON. Like the one on screen it names secrets in place of their values, and its URLs are as typed. */
export function writeReport(name: string, results: readonly RunResult[]): Blob {
  const requests = results.map(
    ({ iteration, placed: { step }, exchange, passed, isSkipped, lines, console }) => ({
      iteration: iteration + 1,
      name: step.name,
      method: step.request.method,
      url: step.request.url,
      outcome: isSkipped ? 'skipped' : passed ? 'passed' : 'failed',
      status: exchange.response?.status,
      milliseconds: exchange.totalMs && Math.round(exchange.totalMs),
      results: lines.map(({ kind = 'check', subject, passed, parts }) => ({
        kind,
        name: subject,
        passed,
        detail:
          parts.map(({ caption, text }) => (caption ? `${caption} ${text}` : text)).join(' ') || undefined,
      })),
      console,
    }),
  );
  const report = { format: 'verbatim-json-run', version: 1, name, requests };
  return new Blob([JSON.stringify(report, null, 2)], { type: 'application/json' });
}
