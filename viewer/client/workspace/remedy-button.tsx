import type { JSX } from 'preact';
import { mayRequestSiteAccess, requestSiteAccess } from '../../platform/site-access';
import { Button } from '../../ui/button';
import { reportFailure, toast } from '../../ui/toast';
import { openInWorkbench } from '../saved/open-in-workbench';
import type { ExchangeSession } from '../sending/exchange-session';

/** The way out of the last failure, if there is one. It never sends. */
export function RemedyButton({ session }: { session: ExchangeSession }): JSX.Element | null {
  const { remedy, request } = session.unanswered.value ?? {};
  if (!remedy || !request) return null;
  if (remedy.kind === 'open-in-workbench' || !mayRequestSiteAccess())
    return (
      <Button onClick={() => reportFailure(() => openInWorkbench(request))}>Open in the workbench</Button>
    );
  const allow = async (): Promise<void> => {
    if (!(await requestSiteAccess(remedy.origins))) return;
    session.failure.value = undefined;
    toast('Access allowed. You can send the request now.');
  };
  return <Button onClick={() => reportFailure(allow)}>Allow access</Button>;
}
