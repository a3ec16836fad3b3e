import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { StoredExchange } from '../../../core/saved/history';
import type { CallSummary, RecordedCall } from '../../../core/rules/recorded-call';
import { toStoredExchange } from '../../../core/rules/recorded-exchange';
import { createExchangeSession } from '../../client/sending/exchange-session';
import { openInWorkbench } from '../../client/saved/open-in-workbench';
import { saveToCollection } from '../../client/saved/save-to-collection';
import { ResponseView } from '../../client/response/response-view';
import { mockResponse } from '../rules/mock-response';
import { Button, IconButton } from '../../ui/button';
import type { MenuEntry } from '../../ui/menu';
import { MenuButton } from '../../ui/menu-button';
import { Alert, EmptyState, Note } from '../../ui/message';
import { Tabs } from '../../ui/tabs';
import { reportFailure } from '../../ui/toast';
import { capture } from './capture-client';
import { exportCalls } from './export-calls';
import { SentRequest } from './sent-request';

interface CallPaneProps {
  tabId: number;
  summary: CallSummary;
  onClose: () => void;
}

const SIDES = [
  { id: 'response', label: 'Response' },
  { id: 'request', label: 'Request' },
] as const;

function CallResponse({ stored }: { stored: StoredExchange }): JSX.Element | null {
  const { exchange, body } = stored;
  const hasEnded = exchange.totalMs !== undefined;
  const session = useMemo(createExchangeSession, []);
  useEffect(() => {
    if (hasEnded) reportFailure(() => session.showStored(exchange, body));
    return () => session.close();
  }, [stored]);

  if (!hasEnded)
    return <EmptyState title="The call has not ended">Its response will appear here.</EmptyState>;
  if (!exchange.response) return <Alert>No response came. {exchange.failure}</Alert>;
  const shown = session.shown.value;
  // The view of a JSON document has no place of its own for why the body stops short.
  const banner = shown?.content.kind === 'json' && exchange.failure && <Alert>{exchange.failure}</Alert>;
  return shown ? <ResponseView shown={shown} banner={banner} brief /> : null;
}

/** One recorded call: what was sent, what came back, and the ways on from there. */
export function CallPane({ tabId, summary, onClose }: CallPaneProps): JSX.Element | null {
  const [recorded, setRecorded] = useState<RecordedCall | null>(null);
  const [side, setSide] = useState<(typeof SIDES)[number]['id']>('response');
  const stored = useMemo(() => recorded && toStoredExchange(recorded), [recorded]);
  useEffect(() => {
    let isCurrent = true;
    reportFailure(async () => {
      const read = await capture.read(tabId, summary.id);
      if (isCurrent) setRecorded(read);
    });
    return () => void (isCurrent = false);
  }, [summary.id, summary.status, summary.totalMs]);
  if (!recorded || !stored) return null;

  const { exchange, body } = stored;
  const menu: MenuEntry[] = [
    {
      label: 'Mock this response…',
      disabled: !body,
      run: () => body && mockResponse(exchange, body, recorded.origin),
    },
    { label: 'Save to collection…', run: () => saveToCollection(exchange.request) },
    { label: 'Export as HAR…', run: () => exportCalls(tabId, [summary]) },
  ];
  return (
    <section class="column grow" aria-label="Recorded call">
      <div class="bar">
        <Tabs label="Side of the call" tabs={SIDES} selected={side} onSelect={setSide} />
        <span class="grow" />
        <Button icon="edit" onClick={() => reportFailure(() => openInWorkbench(exchange.request, stored))}>
          Resend with edits
        </Button>
        <MenuButton label="Call actions" entries={() => menu} />
        <IconButton icon="close" label="Close the call" onClick={onClose} />
      </div>
      <Note>{exchange.caveat}</Note>
      {side === 'response' ? <CallResponse stored={stored} /> : <SentRequest recorded={recorded} />}
    </section>
  );
}
