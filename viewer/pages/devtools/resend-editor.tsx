import { signal, type Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { OpenedCall } from '../../../core/calls/call-source';
import type { RequestDraft } from '../../../core/http/request';
import type { CallId } from '../../../core/rules/recorded-call';
import { EnvironmentPicker } from '../../client/saved/environment-picker';
import { openInWorkbench } from '../../client/saved/open-in-workbench';
import { saveToCollection } from '../../client/saved/save-to-collection';
import { createExchangeSession } from '../../client/sending/exchange-session';
import { ExchangeWorkspace } from '../../client/workspace/exchange-workspace';
import { IconButton } from '../../ui/button';
import { reportFailure } from '../../ui/toast';
import { useEscape } from '../../ui/use-escape';

/** A call's request as it is being edited, and what came back. "Changes" starts from the call's own response. */
export class Resending {
  readonly session = createExchangeSession();
  readonly request: Signal<RequestDraft>;

  constructor(
    readonly callId: CallId,
    request: RequestDraft,
    readonly call: OpenedCall,
  ) {
    this.request = signal(request);
    reportFailure(() => this.session.showStored(call.exchange, call.body));
  }

  render(onClose: () => void): JSX.Element {
    return <ResendEditor key={this.callId} resending={this} onClose={onClose} />;
  }

  close(): void {
    this.session.close();
  }
}

/** It takes the whole panel, which may be only a few lines tall. */
function ResendEditor({ resending, onClose }: { resending: Resending; onClose: () => void }): JSX.Element {
  const { session, call } = resending;
  const request = resending.request.value;
  const onChange = (edited: RequestDraft): void => void (resending.request.value = edited);
  const element = useEscape<HTMLElement>(onClose);
  useLayoutEffect(() => element.current?.querySelector<HTMLElement>('[aria-label=URL]')?.focus(), []);
  const original = call.exchange.request;
  const menu = [
    { label: 'Reset', disabled: request === original, run: () => onChange(original) },
    { label: 'Save to collection…', run: () => saveToCollection(request) },
    { label: 'Open in workbench', run: () => openInWorkbench(request) },
  ];
  return (
    <section ref={element} class="panel-editor column grow" aria-label="Request editor">
      <IconButton icon="left" class="icon-only panel-back" label="Back to the calls" onClick={onClose} />
      <ExchangeWorkspace
        session={session}
        request={request}
        onChange={onChange}
        actions={<EnvironmentPicker />}
        menu={menu}
      />
    </section>
  );
}
