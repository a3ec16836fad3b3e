import type { JSX } from 'preact';
import { formatCount, plural } from '../../../core/format-quantity';
import { Icon } from '../../ui/icon';
import { OutcomeMark, ReportLineView, type ReportLine } from '../checks/report-lines';
import type { ConsoleLine } from './script-log';
import './scripts.css';

/** More would slow the page. A run's report has them all. */
const MOST_SHOWN = 1000;

export function ConsoleLineView({ line: { level, text, source } }: { line: ConsoleLine }): JSX.Element {
  return (
    <>
      <span
        class={`console-mark ${level}`}
        role="img"
        aria-label={level === 'request' ? 'Sent by a script' : level}
      >
        <Icon
          name={level === 'request' ? 'send' : level === 'warn' || level === 'error' ? 'alert' : 'right'}
        />
      </span>
      <code class="console-text grow" title={`From the ${source}`}>
        {text}
      </code>
    </>
  );
}

/** Sits under the request and its response, and only when a script has said something. */
export function ScriptConsole({ lines }: { lines: readonly ConsoleLine[] }): JSX.Element | null {
  if (lines.length === 0) return null;
  return (
    <details class="script-output script-console" open>
      <summary>
        Console{' '}
        <span class="badge">
          {lines.length > MOST_SHOWN && `last ${formatCount(MOST_SHOWN)} of `}
          {formatCount(lines.length)}
        </span>
      </summary>
      <div role="log" aria-label="Console" tabIndex={0}>
        {lines.slice(-MOST_SHOWN).map((line) => (
          <div class="inline">
            <ConsoleLineView line={line} />
          </div>
        ))}
      </div>
    </details>
  );
}

/** Tests and checks together, above the response. It opens by itself when one needs a look. */
export function TestResults({ lines }: { lines: readonly ReportLine[] }): JSX.Element {
  const count = (kind: ReportLine['kind']): number => lines.filter((line) => line.kind === kind).length;
  const failed = lines.filter(({ passed }) => !passed);
  const [skipped, warnings] = [count('skipped'), count('warning')];
  const counts = [
    `${formatCount(lines.length - failed.length - skipped - warnings)} passed`,
    failed.length > 0 && `${formatCount(failed.length)} failed`,
    skipped > 0 && `${formatCount(skipped)} skipped`,
    warnings > 0 && plural(warnings, 'warning'),
  ];
  const shown = lines.length > MOST_SHOWN && failed.length > 0 ? failed : lines;
  return (
    <details class="script-output" open={failed.length + warnings > 0}>
      <summary>
        <OutcomeMark passed={failed.length === 0} />{' '}
        <span role={failed.length > 0 ? 'alert' : 'status'}>Tests: {counts.filter(Boolean).join(', ')}</span>
      </summary>
      <ul aria-label="Test results" tabIndex={0}>
        {shown.slice(0, MOST_SHOWN).map((line) => (
          <li class="inline">
            <ReportLineView line={line} />
          </li>
        ))}
      </ul>
    </details>
  );
}
