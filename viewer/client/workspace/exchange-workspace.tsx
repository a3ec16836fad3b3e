import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isSocketUrl } from '../../../core/http/browser-limits';
import { HostContext } from '../../document/state/host';
import type { EditorProps } from '../request/editor-props';
import { RequestTabs, type EditorTab } from '../request/request-tabs';
import { ResponseView } from '../response/response-view';
import type { MenuEntry } from '../../ui/menu';
import { EmptyState, Note } from '../../ui/message';
import { Split } from '../../ui/split';
import type { ExchangeSession } from '../sending/exchange-session';
import { placeBody } from './place-body';
import { RequestBar } from './request-bar';
import { RequestMenu } from './request-menu';
import { SendFailure, SendProgress } from './send-progress';
import './exchange.css';

export interface ExchangeWorkspaceProps extends EditorProps {
  /** Give the workspace a `key` that changes with it. */
  session: ExchangeSession;
  /** Follow the editor's own tabs. */
  extraTabs?: readonly EditorTab[];
  /** Go after the Send button. */
  actions?: ComponentChildren;
  /** Added to the request's menu. */
  menu?: readonly MenuEntry[];
  /** Goes above the response. */
  banner?: ComponentChildren;
}

const EDITOR_SHARE = 0.34;
/** Room for the editor's tabs on one line. */
const LEAST_EDITOR_WIDTH = 470;

function NoResponse({ session, hasUrl }: { session: ExchangeSession; hasUrl: boolean }): JSX.Element {
  if (session.activity.value === 'waiting')
    return <EmptyState title="Sent">The response will appear here.</EmptyState>;
  if (session.failure.value)
    return (
      <EmptyState title="No response">Your request is as you left it. Change it or send it again.</EmptyState>
    );
  return (
    <EmptyState title="Nothing sent yet">
      {hasUrl ? 'Press Send, and the response will appear here.' : 'Enter an HTTP or WebSocket URL above.'}
    </EmptyState>
  );
}

/** A request's editor beside its response. It fills a flex column. */
export function ExchangeWorkspace(props: ExchangeWorkspaceProps): JSX.Element {
  const { session, request, onChange, extraTabs, actions, menu, banner } = props;
  const shown = session.shown.value;
  const caveat = session.caveat.value;
  // New tabs open on the body, if there is one.
  const [placedBodies, setPlacedBodies] = useState(0);
  const editAsBody = (json: string): void => {
    placeBody(props, json);
    setPlacedBodies(placedBodies + 1);
  };
  const editor = (
    <>
      <RequestTabs key={placedBodies} request={request} onChange={onChange} extraTabs={extraTabs} />
      <SendProgress session={session} />
    </>
  );
  return (
    <div class={`exchange-workspace column grow${shown ? '' : ' is-unanswered'}`}>
      <RequestBar session={session} request={request} onChange={onChange} takesFocus={!request.url}>
        {actions}
        <RequestMenu request={request} more={menu} />
      </RequestBar>
      {caveat && <Note>{caveat}</Note>}
      <Split
        label="Resize request editor"
        side={editor}
        sideAt="start"
        initialWidth={Math.max(LEAST_EDITOR_WIDTH, innerWidth * EDITOR_SHARE)}
      >
        <SendFailure session={session} showsEarlier={Boolean(shown)} />
        {shown ? (
          <HostContext.Provider value={isSocketUrl(request.url) ? {} : { editAsBody }}>
            <ResponseView shown={shown} previous={session.previous.value} banner={banner} />
          </HostContext.Provider>
        ) : (
          <NoResponse session={session} hasUrl={Boolean(request.url)} />
        )}
      </Split>
    </div>
  );
}
