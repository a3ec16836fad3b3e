import type { JSX } from 'preact';
import { formatCount, formatDuration, plural } from '../../../core/format-quantity';
import { activeEnvironment } from '../saved/environments';
import { Button, IconButton } from '../../ui/button';
import { saveFile } from '../../ui/files';
import { Alert, EmptyState } from '../../ui/message';
import { activateSubject, openTab } from '../tabs/open-tabs';
import type { ReportLine } from '../checks/report-lines';
import { writeReport } from './report-file';
import { Run } from './run';
import { RunOptions } from './run-options';
import { RunReport } from './run-report';
import './runs.css';

function summarize({ state, remaining, results }: Run): string {
  const done = results.value.length;
  const total = done + remaining.value;
  if (state.value === 'ready') {
    const environment = activeEnvironment.value;
    return `${plural(total, 'request')} to send in order, ${environment ? `in ${environment.name}` : 'with no environment'}`;
  }
  const failed = results.value.filter(({ passed }) => !passed).length;
  const skipped = results.value.filter(({ passed, isSkipped }) => passed && isSkipped).length;
  const counts = `${formatCount(done - failed - skipped)} passed, ${formatCount(failed)} failed${skipped ? `, ${formatCount(skipped)} skipped` : ''}`;
  if (state.value === 'running') return `${formatCount(done)} of ${formatCount(total)}: ${counts}`;
  if (state.value === 'stopped')
    return `Stopped after ${formatCount(done)} of ${formatCount(total)}: ${counts}`;
  const time = results.value.reduce((sum, { exchange }) => sum + (exchange.totalMs ?? 0), 0);
  return `Finished: ${counts}, ${formatDuration(time)}${countLines(results.value.flatMap(({ lines }) => lines))}`;
}

function countLines(lines: readonly ReportLine[]): string {
  const tests = lines.filter(({ kind }) => kind === 'test');
  const warnings = lines.filter(({ kind }) => kind === 'warning').length;
  const passed = formatCount(tests.filter((test) => test.passed).length);
  return (
    (tests.length > 0 ? ` · ${passed} of ${plural(tests.length, 'test')} passed` : '') +
    (warnings > 0 ? ` · ${plural(warnings, 'warning')}` : '')
  );
}

function RunView({ run }: { run: Run }): JSX.Element {
  const results = run.results.value;
  const total = results.length + run.remaining.value;
  const state = run.state.value;
  const name = run.branch.value?.name ?? 'Deleted';
  if (!total)
    return (
      <EmptyState title="Nothing to run">
        Save a request in this collection or folder, and it appears here.
      </EmptyState>
    );
  const hasFailed = results.some(({ passed }) => !passed);
  return (
    <>
      <div class="workbench-heading inline">
        <h2 class="truncate">{name}</h2>
        <span class="run-summary muted" role="status">
          {summarize(run)}
        </span>
        <label class="run-option inline">
          <input
            type="checkbox"
            checked={run.stopsAtFailure.value}
            onChange={(event) => (run.stopsAtFailure.value = event.currentTarget.checked)}
          />
          Stop at the first failure
        </label>
        <IconButton
          icon="download"
          label="Save report"
          disabled={state === 'running' || results.length === 0}
          onClick={() => saveFile(writeReport(name, results), 'run-report.json')}
        />
        {state === 'running' ? (
          <Button icon="stop" onClick={() => run.stop()}>
            Stop
          </Button>
        ) : (
          <Button look="primary" icon="play" onClick={() => void run.start()}>
            {state === 'ready' ? 'Start run' : 'Run again'}
          </Button>
        )}
      </div>
      <progress
        class={hasFailed ? 'run-progress failed' : 'run-progress'}
        aria-label="Progress of the run"
        max={total}
        value={results.length}
      />
      <RunOptions run={run} />
      {run.failure.value && <Alert>{run.failure.value}</Alert>}
      <RunReport run={run} />
    </>
  );
}

/** Shows what a run would send. Nothing goes out until the user starts it. */
export function openRun(branchId: string): void {
  const subjectId = `run:${branchId}`;
  if (activateSubject(subjectId)) return;
  const run = new Run(branchId);
  openTab({
    id: crypto.randomUUID(),
    subjectId,
    get title() {
      return `Run ${run.branch.value?.name ?? ''}`;
    },
    mark: { icon: 'play' },
    render: () => <RunView run={run} />,
    close: () => run.stop(),
  });
}
