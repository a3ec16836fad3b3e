import type { JSX } from 'preact';
import { formatBytes, formatCount, plural } from '../../../core/format-quantity';
import { captureChannel, type Recording } from '../../../core/messages/capture';
import { MAX_RECORDED_CALLS, MAX_RECORDING_BYTES } from '../../../core/rules/capture-limits';
import { webOriginOf } from '../../../core/rules/origin';
import { openInWorkbench } from '../../client/saved/open-in-workbench';
import { reloadTab } from '../../platform/open-pages';
import { useLiveAnswer } from '../../platform/use-live-answer';
import { Button } from '../../ui/button';
import { Alert, EmptyState, Note } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import { CallBrowser } from '../calls/call-browser';
import { capture } from './capture-client';
import { recordedCalls } from './recorded-calls';

const LABELS = {
  whole: 'Recording',
  list: 'Recorded calls',
  call: 'Recorded call',
  menu: 'Recording actions',
};
const CALL_PANE_SHARE = 0.56;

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
  return (
    <CallBrowser
      labels={LABELS}
      source={recordedCalls(tabId)}
      calls={calls ?? []}
      origin={webOriginOf(url)}
      toolbarStart={
        <Button
          look={live ? 'danger' : undefined}
          icon={live ? 'stop' : 'record'}
          onClick={() => reportFailure(() => (live ? capture.stop(tabId) : capture.start(tabId)))}
        >
          {live ? 'Stop recording' : 'Resume recording'}
        </Button>
      }
      countNote=", as the page reports"
      menu={[
        { label: 'Clear the list', run: () => capture.clear(tabId) },
        'separator',
        { label: 'Discard the recording', run: () => capture.discard(tabId) },
      ]}
      banner={[
        failure && <Alert>{failure}</Alert>,
        dropped > 0 && (
          <Note>
            {plural(dropped, 'call was', 'calls were')} dropped. A recording keeps the latest{' '}
            {formatCount(MAX_RECORDED_CALLS)} calls, up to {formatBytes(MAX_RECORDING_BYTES)}.
          </Note>
        ),
      ]}
      empty={calls && <NoCalls {...recording} />}
      paneShare={CALL_PANE_SHARE}
      onResend={(request, { exchange, body }) => openInWorkbench(request, { exchange, body })}
    />
  );
}
