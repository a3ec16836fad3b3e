import type { JSX } from 'preact';
import { createSecretNamer, MASK, type Secret } from '../../../core/saved/redact';
import type { StepReport } from '../../../core/saved/step-report';
import { Icon } from '../../ui/icon';
import './checks.css';

/** One check, capture or failure, in words that are fit to show. */
export interface ReportLine {
  passed: boolean;
  subject: string;
  parts: { caption?: string; text: string }[];
}

const SHOWN_LENGTH = 500;

export function reportLines({ checks, captured }: StepReport, secrets: readonly Secret[]): ReportLine[] {
  const nameSecrets = createSecretNamer(secrets);
  const show = (text: string): string => {
    const named = nameSecrets(text);
    return named.length > SHOWN_LENGTH ? `${named.slice(0, SHOWN_LENGTH)}…` : named;
  };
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
  return [...ofChecks, ...ofCaptures];
}

export function OutcomeMark({ passed }: { passed: boolean }): JSX.Element {
  return (
    <span
      class={passed ? 'run-mark' : 'run-mark failed'}
      role="img"
      aria-label={passed ? 'Passed' : 'Failed'}
    >
      <Icon name={passed ? 'check' : 'close'} />
    </span>
  );
}

export function ReportLineView({ line: { passed, subject, parts } }: { line: ReportLine }): JSX.Element {
  return (
    <>
      <OutcomeMark passed={passed} />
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
