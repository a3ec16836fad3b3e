import type { JSX } from 'preact';
import { formatCount, formatDuration, plural } from '../../../core/format-quantity';
import { activeEnvironment } from '../saved/environments';
import { Button } from '../../ui/button';
import { Alert, EmptyState } from '../../ui/message';
import { activateSubject, openTab } from '../tabs/open-tabs';
import { Run } from './run';
import { RunReport } from './run-report';
import './runs.css';

function summarize({ state, requests, results }: Run): string {
  const total = requests.value.length;
  const done = results.value.length;
  if (state.value === 'ready') {
    const environment = activeEnvironment.value;
    return `${plural(total, 'request')} to send in order, ${environment ? `in ${environment.name}` : 'with no environment'}`;
  }
  const failed = results.value.filter(({ passed }) => !passed).length;
  const counts = `${formatCount(done - failed)} passed, ${formatCount(failed)} failed`;
  if (state.value === 'running') return `${formatCount(done)} of ${formatCount(total)}: ${counts}`;
  if (state.value === 'stopped')
    return `Stopped after ${formatCount(done)} of ${formatCount(total)}: ${counts}`;
  const time = results.value.reduce((sum, { exchange }) => sum + (exchange.totalMs ?? 0), 0);
  return `Finished: ${counts}, ${formatDuration(time)}`;
}

function RunView({ run }: { run: Run }): JSX.Element {
  const total = run.requests.value.length;
  const state = run.state.value;
  if (!total)
    return (
      <EmptyState title="Nothing to run">
        Save a request in this collection or folder, and it appears here.
      </EmptyState>
    );
  const hasFailed = run.results.value.some(({ passed }) => !passed);
  return (
    <>
      <div class="workbench-heading inline">
        <h2 class="truncate">{run.branch.value?.name ?? 'Deleted'}</h2>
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
        value={run.results.value.length}
      />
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
