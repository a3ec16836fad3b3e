import type { JSX } from 'preact';
import type { CallSource, Side } from '../../../core/calls/call-source';
import type { CallSummary } from '../../../core/rules/recorded-call';
import { HostContext } from '../../document/state/host';
import { Button, IconButton } from '../../ui/button';
import type { MenuEntry } from '../../ui/menu';
import { MenuButton } from '../../ui/menu-button';
import { Alert, Note } from '../../ui/message';
import { Tabs } from '../../ui/tabs';
import { reportFailure } from '../../ui/toast';
import { useAnswer } from '../../ui/use-answer';
import { openCall } from './call-actions';
import { CallPayload, CallResponse } from './call-bodies';
import { SentRequest } from './sent-request';
import type { StandingControls } from './standing-controls';

export type CallTab = Side | 'text';

interface CallPaneProps {
  label: string;
  source: CallSource;
  summary: CallSummary;
  previous: CallSummary | undefined;
  tab: CallTab;
  controls: Record<Side, StandingControls>;
  menu: () => MenuEntry[];
  onTab: (tab: CallTab) => void;
  /** With JSON, that takes the place of the request's body. */
  onResend: (json?: string) => unknown;
  onClose: () => void;
}

const TABS = [
  { id: 'response', label: 'Response' },
  { id: 'request', label: 'Payload' },
  { id: 'text', label: 'Request' },
] as const;

/** One call: what was sent, what came back, and the ways on from there. */
export function CallPane(props: CallPaneProps): JSX.Element {
  const { label, source, summary, tab, controls, menu, onTab, onResend, onClose } = props;
  const { value, failure } = useAnswer(
    async () => ({ call: await openCall(source, summary), previous: props.previous }),
    [summary.id, summary.status, summary.totalMs],
  );
  const { call, previous } = value ?? {};
  const note = call?.warning ?? (tab !== 'response' && call?.exchange.caveat);
  return (
    <section class="call-pane column grow" aria-label={label}>
      <div class="bar">
        <Tabs label="Side of the call" tabs={TABS} selected={tab} onSelect={onTab} />
        <span class="grow" />
        <Button icon="edit" title="Resend with edits (R)" onClick={() => reportFailure(onResend)}>
          <span class="wide-only">Resend with edits</span>
        </Button>
        <MenuButton label="Call actions" entries={menu} />
        <IconButton icon="close" label="Close the call" onClick={onClose} />
      </div>
      {failure && <Alert>{failure}</Alert>}
      {note && <Note>{note}</Note>}
      <HostContext.Provider value={{ resend: onResend, editAsBody: onResend }}>
        {call && tab === 'response' && (
          <CallResponse call={call} source={source} previous={previous} controls={controls.response} />
        )}
        {call && tab === 'request' && (
          <CallPayload call={call} source={source} previous={previous} controls={controls.request} />
        )}
        {call && tab === 'text' && <SentRequest call={call} />}
      </HostContext.Provider>
    </section>
  );
}
