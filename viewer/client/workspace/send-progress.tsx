import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button } from '../../ui/button';
import { Alert, Note } from '../../ui/message';
import type { ExchangeSession } from '../sending/exchange-session';
import './exchange.css';
import { CANCELLED } from '../sending/place-order';
import { RemedyButton } from './remedy-button';

const WORDING = {
  waiting: 'Waiting for the response',
  receiving: 'Receiving the response',
  connected: 'Connected',
};

function Seconds(): JSX.Element {
  const [startedAt] = useState(Date.now);
  const [now, setNow] = useState(startedAt);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  return <span class="muted grow">{now > startedAt && `${Math.round((now - startedAt) / 1000)} s`}</span>;
}

/** Sits at the foot of the editor, where its coming and going moves nothing. */
export function SendProgress({ session }: { session: ExchangeSession }): JSX.Element | null {
  const activity = session.activity.value;
  if (activity === 'idle') return null;
  return (
    <div class="exchange-progress inline">
      <span class={`exchange-dot ${activity}`} />
      <span aria-live="polite">{WORDING[activity]}</span>
      <Seconds />
      <Button icon="stop" onClick={() => session.cancel()}>
        {activity === 'connected' ? 'Disconnect' : 'Cancel'}
      </Button>
    </div>
  );
}

/** Why the last send got no response. */
export function SendFailure({
  session,
  showsEarlier,
}: {
  session: ExchangeSession;
  showsEarlier: boolean;
}): JSX.Element | null {
  const failure = session.failure.value;
  if (!failure) return null;
  const Message = failure === CANCELLED ? Note : Alert;
  return (
    <Message actions={session.unanswered.value?.remedy && <RemedyButton session={session} />}>
      {failure}
      {showsEarlier && ' The response shown is an earlier one.'}
    </Message>
  );
}
