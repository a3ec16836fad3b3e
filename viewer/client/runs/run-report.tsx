import type { JSX } from 'preact';
import { formatCount, formatDuration } from '../../../core/format-quantity';
import { stepOf } from '../../../core/saved/collection';
import { linkTo, type RequestLink } from '../../../core/saved/outline';
import { reportFailure } from '../../ui/toast';
import { VirtualList } from '../../ui/virtual-list';
import { MethodLabel, StatusLabel } from '../tabs/labels';
import { createRequestTab, openSavedRequest } from '../drafts/open-request';
import { openTab } from '../tabs/open-tabs';
import { OutcomeMark, ReportLineView, type ReportLine } from '../checks/report-lines';
import type { Run } from './run';
import type { ConsoleLine } from '../scripts/script-log';
import { ConsoleLineView } from '../scripts/script-output';
import type { RunResult } from './run-steps';

interface RequestRow {
  link: RequestLink;
  result?: RunResult;
  isSending?: boolean;
}

type Row = RequestRow | ReportLine | ConsoleLine | { iteration: number };

const ROW_HEIGHT = 28;

function RequestRowView({ row: { link, result, isSending } }: { row: RequestRow }): JSX.Element {
  const open = (): unknown => {
    if (!result) return openSavedRequest(link.id);
    const { step, ancestors } = result.placed;
    const place = { collectionId: ancestors[0]?.id, folderId: ancestors.at(-1)?.id };
    const tab = createRequestTab(step.request, { step: stepOf(step), ...place }, result);
    tab.showLog(result);
    return openTab(tab);
  };
  const { response, totalMs } = result?.exchange ?? {};
  return (
    <button
      type="button"
      class="run-request inline"
      title={result ? 'Show the response' : 'Open the request'}
      onClick={() => reportFailure(open)}
    >
      {result ? (
        <OutcomeMark
          passed={result.passed}
          kind={result.passed && result.isSkipped ? 'skipped' : undefined}
        />
      ) : (
        <span class="icon" />
      )}
      <MethodLabel method={link.method} /> <span class="truncate">{link.name}</span>{' '}
      <span class="code muted grow truncate">{link.url}</span>{' '}
      {isSending && <span class="badge">Sending…</span>}
      {response && <span class="side-detail">{formatDuration(totalMs ?? 0)}</span>}{' '}
      {result?.isSkipped ? (
        <span class="badge">Skipped</span>
      ) : (
        result && <StatusLabel status={response?.status} />
      )}
    </button>
  );
}

function RowView({ row }: { row: Row }): JSX.Element {
  if ('link' in row) return <RequestRowView row={row} />;
  if ('iteration' in row)
    return <strong class="run-iteration">Iteration {formatCount(row.iteration + 1)}</strong>;
  return 'level' in row ? <ConsoleLineView line={row} /> : <ReportLineView line={row} />;
}

/** Each request that was sent, with its results and console under it, and then the rest of this iteration. */
export function RunReport({ run }: { run: Run }): JSX.Element {
  const { requests, iterations } = run.planned.value;
  const next = run.next.value;
  const isRunning = run.state.value === 'running';
  const rows: Row[] = [];
  let headed: number | undefined;
  const head = (iteration: number): void => {
    if (iterations > 1 && iteration !== headed) rows.push({ iteration });
    headed = iteration;
  };
  for (const result of run.results.value) {
    head(result.iteration);
    rows.push({ link: linkTo(result.placed.step), result }, ...result.lines, ...result.console);
  }
  if (next) head(next.iteration);
  const sendingAt = isRunning ? rows.length : undefined;
  for (const link of next ? requests.slice(next.at) : [])
    rows.push({ link, isSending: rows.length === sendingAt });
  return (
    <VirtualList
      label="Report"
      items={rows}
      rowHeight={ROW_HEIGHT}
      revealed={sendingAt}
      renderRow={(row, at) => (
        <div
          key={at}
          role="listitem"
          class={'link' in row || 'iteration' in row ? 'inline' : 'run-line inline'}
          style={{ height: `${ROW_HEIGHT}px` }}
        >
          <RowView row={row} />
        </div>
      )}
    />
  );
}
