import type { JSX } from 'preact';
import { CHECK_OPERATORS, CHECK_SUBJECTS, hasExpected, hasTarget } from '../../../core/saved/collection';
import type { Capture, Check, Step } from '../../../core/saved/collection';
import { Button } from '../../ui/button';
import { ChoiceCell, RowTable, TextCell } from '../request/row-table';
import { ReportLineView, type ReportLine } from './report-lines';

const SUBJECT_NAMES = { status: 'Status', header: 'Header', time: 'Time (ms)', json: 'JSON' };
const OPERATOR_NAMES = {
  is: 'is',
  'is-not': 'is not',
  contains: 'contains',
  below: 'is below',
  above: 'is above',
  exists: 'exists',
  'is-missing': 'is missing',
};

/** What a check becomes when its subject is chosen. */
const USUAL_CHECKS: Record<Check['subject'], Omit<Check, 'enabled'>> = {
  status: { subject: 'status', target: '', operator: 'is', expected: '200' },
  header: { subject: 'header', target: '', operator: 'contains', expected: '' },
  time: { subject: 'time', target: '', operator: 'below', expected: '1000' },
  json: { subject: 'json', target: '', operator: 'is', expected: '' },
};

const BLANK_CAPTURE: Capture = { enabled: true, variable: '', path: '' };

function renderCheck(check: Check, change: (changes: Partial<Check>) => void, label: string): JSX.Element {
  const isJson = check.subject === 'json';
  return (
    <>
      <ChoiceCell
        label={`${label} subject`}
        value={check.subject}
        choices={CHECK_SUBJECTS}
        names={SUBJECT_NAMES}
        onChange={(subject) => change(USUAL_CHECKS[subject])}
      />
      {hasTarget(check) && (
        <>
          <TextCell
            label={`${label} ${isJson ? 'path' : 'header'}`}
            placeholder={isJson ? '$.items[0].id' : 'Content-Type'}
            value={check.target}
            onInput={(target) => change({ target })}
          />
          <hr aria-hidden="true" />
        </>
      )}
      <ChoiceCell
        label={`${label} test`}
        value={check.operator}
        choices={CHECK_OPERATORS}
        names={OPERATOR_NAMES}
        onChange={(operator) => change({ operator })}
      />
      {hasExpected(check) && (
        <TextCell
          label={`${label} expected`}
          placeholder="Expected value"
          value={check.expected}
          onInput={(expected) => change({ expected })}
        />
      )}
    </>
  );
}

function renderCapture(
  capture: Capture,
  change: (changes: Partial<Capture>) => void,
  label: string,
): JSX.Element {
  return (
    <>
      <TextCell
        label={`${label} variable`}
        placeholder="Add variable"
        value={capture.variable}
        onInput={(variable) => change({ variable })}
      />
      <TextCell
        label={`${label} path`}
        placeholder="$.token"
        value={capture.path}
        onInput={(path) => change({ path })}
      />
    </>
  );
}

interface ChecksEditorProps {
  step: Step;
  /** What the last send made of them. */
  lines: readonly ReportLine[];
  onChange: (changes: Partial<Step>) => void;
}

export function ChecksEditor({
  step: { checks, captures, operation },
  lines,
  onChange,
}: ChecksEditorProps): JSX.Element {
  const addCheck = (): void => {
    const subject = checks.some(({ subject }) => subject === 'status') ? 'json' : 'status';
    onChange({ checks: [...checks, { enabled: true, ...USUAL_CHECKS[subject] }] });
  };
  return (
    <>
      <div class="checks-editor column">
        <div class="inline">
          <h2 class="grow">Check the response</h2>
          <Button look="quiet" icon="plus" onClick={addCheck}>
            Add check
          </Button>
        </div>
        <RowTable noun="Check" rows={checks} onChange={(checks) => onChange({ checks })}>
          {renderCheck}
        </RowTable>
        {operation && (
          <p class="muted">
            Each response is checked against the schema of <code>{operation.key}</code>.
          </p>
        )}
        {!checks.length && (
          <p class="muted">Test its status, a header, its time or the value at a JSONPath.</p>
        )}
      </div>
      <div class="checks-editor column">
        <h2>Capture values for later requests</h2>
        <RowTable
          noun="Capture"
          rows={captures}
          blank={BLANK_CAPTURE}
          onChange={(captures) => onChange({ captures })}
        >
          {renderCapture}
        </RowTable>
      </div>
      {lines.length > 0 && (
        <div class="checks-editor column">
          <h2>Last results</h2>
          <ul aria-label="Last results">
            {lines.map((line) => (
              <li class="inline">
                <ReportLineView line={line} />
              </li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
