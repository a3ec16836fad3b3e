import { useSignalEffect } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { OpenedCall } from '../../../core/calls/call-source';
import { bodyKind } from '../../../core/http/body-kind';
import { ResponseView } from '../../client/response/response-view';
import { createExchangeSession } from '../../client/sending/exchange-session';
import { openDocument, type OpenDocument } from '../../document/state/connection/open-document';
import { DocumentView, ViewerListener } from '../../document/view/document-view';
import { Alert, EmptyState, Note } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import type { StandingControls } from './standing-controls';
import { usePrevious, type Comparison } from './use-previous';

interface BodyProps extends Comparison {
  call: OpenedCall;
}

interface SteeredProps {
  document: OpenDocument | undefined;
  controls: StandingControls;
  children: ComponentChildren;
}

/** A query that fails or takes longer leaves the document itself to look at. */
const AWAIT_RESULTS_MS = 500;

/** Hands the standing query on, and keeps the whole document from flashing up before its results. */
function Steered({ document, controls, children }: SteeredProps): JSX.Element {
  const hasQuery = useMemo(() => document && controls.passQueryTo(document), [document]);
  const [settled, setSettled] = useState<OpenDocument>();
  useEffect(() => {
    const timer = setTimeout(() => setSettled(document), AWAIT_RESULTS_MS);
    return () => clearTimeout(timer);
  }, [document]);
  useSignalEffect(() => {
    const viewer = controls.viewer.value;
    if (viewer?.substitute.value) setSettled(viewer.source.peek());
  });
  return (
    <div class={hasQuery && settled !== document ? 'column grow awaits-results' : 'column grow'}>
      <ViewerListener.Provider value={controls.attach}>{children}</ViewerListener.Provider>
    </div>
  );
}

export function CallResponse({ call, ...comparison }: BodyProps): JSX.Element | null {
  const { exchange, body, bodyNote } = call;
  const hasEnded = exchange.totalMs !== undefined;
  const session = useMemo(createExchangeSession, []);
  useEffect(() => () => session.close(), []);
  useLayoutEffect(() => {
    if (hasEnded) reportFailure(() => session.showStored(exchange, body));
    else session.close();
  }, [call]);
  const shown = session.shown.value;
  const document = shown?.content.kind === 'json' ? shown.content.document : undefined;
  const previous = usePrevious(document, 'response', comparison);

  if (!hasEnded)
    return <EmptyState title="The call has not ended">Its response will appear here.</EmptyState>;
  if (!exchange.response) return <Alert>No response came. {exchange.failure}</Alert>;
  if (!shown) return null;
  const banner = [
    // The view of a JSON document has no place of its own for why the body stops short.
    document && exchange.failure && <Alert>{exchange.failure}</Alert>,
    bodyNote && <Note>{bodyNote}</Note>,
  ];
  return (
    <Steered document={document} controls={comparison.controls}>
      <ResponseView shown={shown} previous={previous} banner={banner} brief />
    </Steered>
  );
}

function openPayload({ exchange, requestBody }: OpenedCall): OpenDocument | undefined {
  if (!requestBody) return undefined;
  const { bytes, contentType } = requestBody;
  if (bodyKind(contentType, bytes) !== 'json') return undefined;
  return openDocument({ name: exchange.request.url, body: new Blob([bytes]), contentType });
}

export function CallPayload({ call, ...comparison }: BodyProps): JSX.Element {
  const document = useMemo(() => openPayload(call), [call]);
  useEffect(() => () => document?.close(), [document]);
  const previous = usePrevious(document, 'request', comparison);
  if (!document)
    return (
      <EmptyState title="No JSON was sent">
        {call.requestBody?.bytes.length
          ? 'This request has another kind of body. The Request tab shows it.'
          : 'The Request tab shows the URL and the headers.'}
      </EmptyState>
    );
  return (
    <Steered document={document} controls={comparison.controls}>
      <DocumentView document={document} previous={previous} />
    </Steered>
  );
}
