import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { LOG_LIMITS, type CallLog } from '../../../core/calls/call-log';
import type { CallSource } from '../../../core/calls/call-source';
import { bodiesOf, openLoggedCall } from '../../../core/calls/open-logged-call';
import { formatBytes, formatCount, plural } from '../../../core/format-quantity';
import type { CallSummary } from '../../../core/rules/recorded-call';
import { CallBrowser, type Resend } from '../../site-rules/calls/call-browser';
import { Button, IconButton } from '../../ui/button';
import { EmptyState, Note } from '../../ui/message';
import './panel.css';
import type { Resending } from './resend-editor';

const LABELS = { whole: 'JSON panel', list: 'API calls', call: 'Selected call', menu: 'Panel actions' };
const CALL_PANE_SHARE = 0.62;
/** Calls that arrive within this time are drawn together. */
const REDRAW_MS = 80;

const sourceOf = (log: CallLog): CallSource => ({
  async open(id) {
    const call = await log.read(id);
    return call && openLoggedCall(call);
  },
  bodies(id) {
    const call = log.peek(id);
    return Promise.resolve(call ? bodiesOf(call) : {});
  },
});

function useCalls(log: CallLog): readonly CallSummary[] {
  const [calls, setCalls] = useState(() => log.summaries());
  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const redraw = (): void => {
      timer = undefined;
      setCalls(log.summaries());
    };
    log.onChange = () => void (timer ??= setTimeout(redraw, REDRAW_MS));
    return () => {
      log.onChange = undefined;
      clearTimeout(timer);
    };
  }, [log]);
  return calls;
}

export function Panel({ log, onReload }: { log: CallLog; onReload: () => void }): JSX.Element {
  const calls = useCalls(log);
  const source = useMemo(() => sourceOf(log), [log]);
  const [resending, setResending] = useState<Resending>();
  const [isEditing, setEditing] = useState(false);

  const resend: Resend = async (request, call, id) => {
    const { Resending } = await import('./resend-editor');
    // The same call again goes on with its edits.
    if (resending?.callId !== id) {
      resending?.close();
      setResending(new Resending(id, request, call));
    } else if (request !== call.exchange.request) resending.request.value = request;
    setEditing(true);
  };
  useLayoutEffect(() => {
    if (resending && !isEditing) document.querySelector<HTMLElement>('.call-list [role=listbox]')?.focus();
  }, [isEditing]);

  return (
    <main class="devtools-panel column">
      <h1 class="visually-hidden">Verbatim JSON</h1>
      <CallBrowser
        labels={LABELS}
        source={source}
        calls={calls}
        origin={log.page?.origin}
        toolbarStart={
          <>
            <IconButton icon="trash" label="Clear" onClick={() => log.clear()} />
            <label class="inline panel-preserve" title="Keep the calls when the page reloads or navigates">
              <input
                type="checkbox"
                defaultChecked={log.preserves}
                onChange={({ currentTarget }) => (log.preserves = currentTarget.checked)}
              />
              Preserve log
            </label>
          </>
        }
        banner={
          log.dropped > 0 && (
            <Note>
              {plural(log.dropped, 'call was', 'calls were')} dropped. The panel keeps the latest{' '}
              {formatCount(LOG_LIMITS.calls)} calls, up to {formatBytes(LOG_LIMITS.bytes)}.
            </Note>
          )
        }
        empty={
          <EmptyState title="Waiting for calls" actions={<Button onClick={onReload}>Reload the page</Button>}>
            Use the app, or reload it to catch the calls that it makes as it starts.
          </EmptyState>
        }
        paneShare={CALL_PANE_SHARE}
        isHidden={isEditing}
        onResend={resend}
      />
      {isEditing && resending?.render(() => setEditing(false))}
    </main>
  );
}
