import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatBytes, formatCount, plural } from '../../../core/format-quantity';
import { captureChannel, type Recording } from '../../../core/messages/capture';
import type { CallId } from '../../../core/rules/recorded-call';
import { MAX_RECORDED_CALLS, MAX_RECORDING_BYTES } from '../../../core/rules/capture-limits';
import { filterCalls } from '../../../core/rules/filter-calls';
import { webOriginOf } from '../../../core/rules/origin';
import { useLiveAnswer } from '../../platform/use-live-answer';
import { Button } from '../../ui/button';
import type { MenuEntry } from '../../ui/menu';
import { MenuButton } from '../../ui/menu-button';
import { Alert, EmptyState, Note } from '../../ui/message';
import { Split } from '../../ui/split';
import { reportFailure } from '../../ui/toast';
import { CallList } from './call-list';
import { CallPane } from './call-pane';
import { capture } from './capture-client';
import './capture.css';
import { exportCalls } from './export-calls';
import { reloadTab } from '../../platform/open-pages';

const CALL_PANE_SHARE = 0.43;

function NoCalls({ tabId, live }: Recording): JSX.Element {
  if (!live)
    return <EmptyState title="No calls were recorded">Resume the recording and use the app.</EmptyState>;
  return (
    <EmptyState
      title="Waiting for calls"
      actions={<Button onClick={() => reportFailure(() => reloadTab(tabId))}>Reload the tab</Button>}
    >
      Use the app, or reload it to catch the calls that it makes as it starts.
    </EmptyState>
  );
}

/** Give it a `key` that changes with the tab. */
export function RecordingPane({ recording }: { recording: Recording }): JSX.Element {
  const { tabId, live, dropped, url } = recording;
  const { value: calls, failure } = useLiveAnswer(captureChannel, () => capture.calls(tabId));
  const [filter, setFilter] = useState('');
  const [selectedId, setSelectedId] = useState<CallId>();
  const listed = filterCalls(calls ?? [], filter);
  const selected = calls?.find(({ id }) => id === selectedId);
  const menu: MenuEntry[] = [
    {
      label: `Export ${plural(listed.length, 'call')} as HAR…`,
      disabled: listed.length === 0,
      run: () => exportCalls(tabId, listed),
    },
    { label: 'Clear the list', run: () => capture.clear(tabId) },
    'separator',
    { label: 'Discard the recording', run: () => capture.discard(tabId) },
  ];

  return (
    <section class="column grow" aria-label="Recording">
      <div class="bar">
        <Button
          look={live ? 'danger' : undefined}
          icon={live ? 'stop' : 'record'}
          onClick={() => reportFailure(() => (live ? capture.stop(tabId) : capture.start(tabId)))}
        >
          {live ? 'Stop recording' : 'Resume recording'}
        </Button>
        <input
          class="field capture-filter"
          type="search"
          aria-label="Filter calls"
          placeholder="Filter: POST orders 4xx -health"
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
        <span class="muted grow truncate capture-count">
          {calls &&
            `${filter ? `${formatCount(listed.length)} of ` : ''}${plural(calls.length, 'call')}, as the page reports`}
        </span>
        <MenuButton label="Recording actions" entries={() => menu} />
      </div>
      {failure && <Alert>{failure}</Alert>}
      {dropped > 0 && (
        <Note>
          {plural(dropped, 'call was', 'calls were')} dropped. A recording keeps the latest{' '}
          {formatCount(MAX_RECORDED_CALLS)} calls, up to {formatBytes(MAX_RECORDING_BYTES)}.
        </Note>
      )}
      <Split
        label="Resize the recorded call"
        initialWidth={innerWidth * CALL_PANE_SHARE}
        side={
          selected && <CallPane tabId={tabId} summary={selected} onClose={() => setSelectedId(undefined)} />
        }
      >
        {listed.length > 0 ? (
          <CallList calls={listed} origin={webOriginOf(url)} selected={selectedId} onSelect={setSelectedId} />
        ) : calls?.length ? (
          <EmptyState title="No call matches the filter">
            It looks at the method, URL, status and rules of each call.
          </EmptyState>
        ) : (
          calls && <NoCalls {...recording} />
        )}
      </Split>
    </section>
  );
}
