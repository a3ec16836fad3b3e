import type { JSX } from 'preact';
import type { RequestDraft } from '../../../core/http/request';
import { EnvironmentPicker } from '../saved/environment-picker';
import { openInWorkbench } from '../saved/open-in-workbench';
import { RequestTabs } from '../request/request-tabs';
import { Button, IconButton } from '../../ui/button';
import { Alert, Note } from '../../ui/message';
import { toast } from '../../ui/toast';
import { useEscape } from '../../ui/use-escape';
import type { ExchangeSession } from '../sending/exchange-session';
import type { PageDraft } from './page-draft';
import { RequestBar } from '../workspace/request-bar';
import { RequestMenu } from '../workspace/request-menu';
import { SendFailure, SendProgress } from '../workspace/send-progress';

interface ResendPanelProps {
  draft: PageDraft;
  session: ExchangeSession;
  /** Each new body makes the tabs anew, which then open on it. */
  placedBodies: number;
  onClose: () => void;
}

/** The request editor beside a page's document. */
export function ResendPanel({ draft, session, placedBodies, onClose }: ResendPanelProps): JSX.Element {
  const request = draft.request.value;
  const onChange = (edited: RequestDraft): void => draft.change(edited);
  const reset = (): void => {
    draft.change();
    toast('Back to the original request', { action: { label: 'Undo', run: () => draft.change(request) } });
  };
  const menu = [
    {
      label: 'Save to collection…',
      run: async () => (await import('../saved/save-to-collection')).saveToCollection(request),
    },
    { label: 'Open in workbench', run: () => openInWorkbench(request) },
  ];
  const panel = useEscape(onClose);
  return (
    <section ref={panel} class="column grow" aria-label="Request editor">
      <div class="bar exchange-title">
        <strong class="grow">Request</strong>
        {draft.isEdited.value && (
          <Button
            look="quiet"
            icon="undo"
            title="Go back to the request that produced this page"
            onClick={reset}
          >
            Reset
          </Button>
        )}
        <EnvironmentPicker />
        <RequestMenu request={request} more={menu} />
        <IconButton icon="close" label="Close request editor" onClick={onClose} />
      </div>
      <RequestBar session={session} request={request} onChange={onChange} takesFocus />
      <SendFailure session={session} showsEarlier />
      {draft.storageFailure.value && (
        <Alert>Your edits are not being kept. {draft.storageFailure.value}</Alert>
      )}
      {draft.wasRestored.value && (
        <Note>These are your earlier edits. Reset goes back to the page's own request.</Note>
      )}
      {draft.caveat && <Note>{draft.caveat}</Note>}
      <RequestTabs key={`tabs ${placedBodies}`} request={request} onChange={onChange} />
      <SendProgress session={session} />
    </section>
  );
}
