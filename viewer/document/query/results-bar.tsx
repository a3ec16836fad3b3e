import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { plural } from '../../../core/format-quantity';
import type { QueryResults } from '../../../core/messages/query';
import type { RecordMode } from '../../../core/query/jq/filter-run';
import { Button } from '../../ui/button';
import { Note } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import type { ViewerState } from '../state/viewer-state';
import { resultsIn } from './shown-results';

/** With a `state`, the results are not all there, and `count` says nothing. */
export type ShownOutcome = QueryResults & { state?: 'running' | 'stopped' };

const STATES = { running: 'First results', stopped: 'Stopped. Some results' };
const RECORD_MODES = {
  each: {
    now: 'on each record',
    other: 'array',
    action: 'Run on one array',
    title: 'Give jq all records in one array, as with --slurp',
  },
  array: {
    now: 'on all records as one array',
    other: 'each',
    action: 'Run on each record',
    title: 'Run the filter once for each record, as jq does',
  },
} as const;

interface Props {
  session: { viewer: ViewerState; clear(): void; giveRecords(mode: RecordMode): Promise<void> };
  query: string;
  outcome: ReadonlySignal<ShownOutcome>;
}

/** Says that results are shown in place of the document, and leads back. */
export function ResultsBar({ session, query, outcome }: Props): JSX.Element {
  const { count, remark, records, state } = outcome.value;
  const mode = records && RECORD_MODES[records];
  const { viewer } = session;
  const selected = viewer.tree.value.selected.value;
  const showOrigin = resultsIn(viewer)?.showOrigin;

  return (
    <>
      <div class="bar query-bar" role="group" aria-label="Results">
        <div class="inline">
          <strong aria-live="polite">
            {state ? STATES[state] : count === 0 ? 'No results' : plural(count, 'result')}
          </strong>
          <span class="muted truncate">
            for <code>{query}</code> {mode?.now}
          </span>
        </div>
        {mode && (
          <Button
            look="quiet"
            title={mode.title}
            onClick={() => reportFailure(() => session.giveRecords(mode.other))}
          >
            {mode.action}
          </Button>
        )}
        {showOrigin && (
          <Button
            look="quiet"
            title="Show in document (o)"
            onClick={() => reportFailure(() => showOrigin(selected))}
          >
            Show in document
          </Button>
        )}
        <Button
          look="quiet"
          onClick={() => {
            session.clear();
            viewer.focusView();
          }}
        >
          Close results
        </Button>
      </div>
      {remark && <Note>{remark}</Note>}
    </>
  );
}
