import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { describeError } from '../../../core/describe-error';
import { createRequest } from '../../../core/http/request';
import { fillVariables } from '../../../core/http/variables';
import { typedToken } from '../../../core/oauth/check-settings';
import { isFresh, tokenIdentity, usesSignIn, type OAuth2, type Token } from '../../../core/oauth/token';
import { Button } from '../../ui/button';
import { copyText } from '../../ui/clipboard';
import { formatMoment } from '../../ui/format-moment';
import { Alert } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import { useAnswer } from '../../ui/use-answer';
import { activeVariables } from '../saved/environments';
import { fetchedToken, fetchNewToken, forgetToken, tokenChanges } from '../sending/oauth-tokens';

function describeToken(auth: OAuth2, token?: Token): string {
  if (!token) return typedToken(auth) ? 'The token above is sent.' : 'No token yet. Sending gets one.';
  if (!isFresh(token)) return 'The fetched token has ended. Sending renews it.';
  const until = token.expiresAt === undefined ? '' : ` until ${formatMoment(token.expiresAt)}`;
  return `A fetched token is sent${until}.`;
}

/** Says which token a send would use, and gets a new one. */
export function TokenStatus({ auth: typed }: { auth: OAuth2 }): JSX.Element {
  const auth = useMemo(() => {
    const filled = fillVariables(createRequest({ auth: typed }), activeVariables.value).request.auth;
    return filled.kind === 'oauth2' ? filled : typed;
  }, [typed, activeVariables.value]);
  const { value: token } = useAnswer(() => fetchedToken(auth), [tokenIdentity(auth), tokenChanges.value]);
  const [asking, setAsking] = useState<AbortController>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => setFailure(undefined), [typed]);
  const ask = async (): Promise<void> => {
    const turn = new AbortController();
    setAsking(turn);
    setFailure(undefined);
    await fetchNewToken(auth, turn.signal).catch(
      (error: unknown) => turn.signal.aborted || setFailure(describeError(error)),
    );
    setAsking(undefined);
  };
  const waiting = usesSignIn(auth) ? 'Sign in in the window that opened.' : 'Asking for a token…';
  return (
    <div class="auth-wide auth-token column">
      <div class="inline">
        <Button onClick={() => (asking ? asking.abort() : void ask())}>
          {asking ? 'Cancel' : 'Get new token'}
        </Button>
        {token && (
          <>
            <Button look="quiet" onClick={() => reportFailure(() => copyText(token.accessToken, 'Token'))}>
              Copy token
            </Button>
            <Button look="quiet" onClick={() => reportFailure(() => forgetToken(auth))}>
              Forget token
            </Button>
          </>
        )}
      </div>
      <p class="muted" aria-live="polite">
        {asking ? waiting : describeToken(auth, token)}
      </p>
      {failure && <Alert>{failure}</Alert>}
    </div>
  );
}
