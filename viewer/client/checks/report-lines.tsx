import type { JSX } from 'preact';
import { formatCount } from '../../../core/format-quantity';
import { createSecretNamer, MASK, type Secret } from '../../../core/saved/redact';
import type { StepReport } from '../../../core/saved/step-report';
import type { SchemaVerdict } from '../../../core/schema/check-response';
import { Icon } from '../../ui/icon';
import './checks.css';

/** One check, capture, test or failure, in words that are fit to show. */
export interface ReportLine {
  /** Checks and captures have none. A skipped test and a warning count as passed. */
  kind?: 'test' | 'skipped' | 'error' | 'warning';
  passed: boolean;
  subject: string;
  parts: { caption?: string; text: string }[];
  /** Only on the line of the response's schema. */
  verdict?: SchemaVerdict;
}

const SHOWN_LENGTH = 500;

export function shorten(text: string): string {
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
}

const NAMED_MISMATCHES = 3;

function describeVerdict(verdict: SchemaVerdict): string {
  if (verdict.outcome === 'matches') return 'The response matches it.';
  if (verdict.outcome !== 'mismatches')
    return verdict.outcome === 'unchecked' ? `Not checked. ${verdict.cause}` : verdict.cause;
  const named = verdict.mismatches
    .slice(0, NAMED_MISMATCHES)
    .map(({ path, message }) => `${path} ${message}`);
  return `${named.join('; ')}${verdict.count > named.length ? `; and ${formatCount(verdict.count - named.length)} more` : ''}.`;
}

export function reportLines(
  { checks, captured, schema }: StepReport,
  secrets: readonly Secret[],
): ReportLine[] {
  const nameSecrets = createSecretNamer(secrets);
  const show = (text: string): string => shorten(nameSecrets(text));
  const ofChecks = checks.map(({ passed, subject, expected, actual, failure }) => ({
    passed,
    subject,
    parts: [
      { caption: 'expected', text: show(expected) },
      failure ? { text: show(failure) } : { caption: 'actual', text: show(actual) },
    ],
  }));
  const ofCaptures = captured.map(({ variable, value = '', failure }) => {
    const text = secrets.some(({ name }) => name.trim() === variable) ? MASK : show(value);
    return {
      passed: !failure,
      subject: `{{${variable}}}`,
      parts: [failure ? { text: failure } : { caption: 'set to', text }],
    };
  });
  const ofSchema = [schema ?? []].flat().map((verdict): ReportLine => ({
    kind: verdict.outcome === 'unchecked' ? 'warning' : undefined,
    passed: verdict.outcome === 'matches' || verdict.outcome === 'unchecked',
    subject: 'Schema',
    parts: [{ text: show(describeVerdict(verdict)) }],
    verdict,
  }));
  return [...ofChecks, ...ofSchema, ...ofCaptures];
}

const MARKS = {
  passed: { label: 'Passed', icon: 'check' },
  failed: { label: 'Failed', icon: 'close' },
  skipped: { label: 'Skipped', icon: 'right' },
  warning: { label: 'Warning', icon: 'alert' },
} as const;

export function OutcomeMark({ passed, kind }: Pick<ReportLine, 'passed' | 'kind'>): JSX.Element {
  const mark = kind === 'skipped' || kind === 'warning' ? kind : passed ? 'passed' : 'failed';
  return (
    <span class={`run-mark ${mark}`} role="img" aria-label={MARKS[mark].label}>
      <Icon name={MARKS[mark].icon} />
    </span>
  );
}

export function ReportLineView({
  line: { kind, passed, subject, parts },
}: {
  line: ReportLine;
}): JSX.Element {
  return (
    <>
      <OutcomeMark passed={passed} kind={kind} />
      <span
        class="run-words grow"
        title={parts.map(({ caption = '', text }) => `${caption} ${text}`).join('\n')}
      >
        <span class="run-subject">{subject}</span>
        {parts.map(({ caption, text }) => (
          <span class="run-part">
            {' '}
            {caption && <span class="muted">{caption} </span>}
            {caption ? <code>{text}</code> : text}
          </span>
        ))}
      </span>
    </>
  );
}
