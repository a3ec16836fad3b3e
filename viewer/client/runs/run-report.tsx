import type { JSX } from 'preact';
import { formatDuration } from '../../../core/format-quantity';
import type { RequestLink } from '../../../core/saved/outline';
import { reportFailure } from '../../ui/toast';
import { VirtualList } from '../../ui/virtual-list';
import { MethodLabel, StatusLabel } from '../tabs/labels';
import { createRequestTab, openSavedRequest } from '../drafts/open-request';
import { openTab } from '../tabs/open-tabs';
import { OutcomeMark, ReportLineView, type ReportLine } from '../checks/report-lines';
import type { Run } from './run';
import type { StepResult } from './run-steps';

interface RequestRow {
  link: RequestLink;
  result?: StepResult;
  isSending: boolean;
}

const ROW_HEIGHT = 28;

function RequestRowView({
  row: { link, result, isSending },
  run,
}: {
  row: RequestRow;
  run: Run;
}): JSX.Element {
  const open = (): unknown =>
    result
      ? openTab(createRequestTab(result.exchange.request, { collectionId: run.collection.value?.id }, result))
      : openSavedRequest(link.id);
  const { response, totalMs } = result?.exchange ?? {};
  return (
    <button
      type="button"
      class="run-request inline"
      title={result ? 'Show the response' : 'Open the request'}
      onClick={() => reportFailure(open)}
    >
      {result ? <OutcomeMark passed={result.passed} /> : <span class="icon" />}
      <MethodLabel method={link.method} /> <span class="truncate">{link.name}</span>{' '}
      <span class="code muted grow truncate">{link.url}</span>{' '}
      {isSending && <span class="badge">Sending…</span>}
      {response && <span class="side-detail">{formatDuration(totalMs ?? 0)}</span>}{' '}
      {result && <StatusLabel status={response?.status} />}
    </button>
  );
}

/** Each request, with a line under it for each of its checks and captures. */
export function RunReport({ run }: { run: Run }): JSX.Element {
  const results = run.results.value;
  const isRunning = run.state.value === 'running';
  const rows: (RequestRow | ReportLine)[] = [];
  let sendingAt: number | undefined;
  for (const [at, link] of run.requests.value.entries()) {
    const isSending = isRunning && at === results.length;
    if (isSending) sendingAt = rows.length;
    rows.push({ link, result: results[at], isSending }, ...(results[at]?.lines ?? []));
  }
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
          class={'link' in row ? undefined : 'run-line inline'}
          style={{ height: `${ROW_HEIGHT}px` }}
        >
          {'link' in row ? <RequestRowView row={row} run={run} /> : <ReportLineView line={row} />}
        </div>
      )}
    />
  );
}
