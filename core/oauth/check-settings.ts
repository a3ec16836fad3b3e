import { withScheme } from '../http/prepare-request';
import { describeUnknown, fillText } from '../http/variables';
import { usesSignIn, type OAuth2 } from './token';

function unfilledIn(text: string): string[] {
  const unknown = new Set<string>();
  fillText(text, new Map(), unknown);
  return [...unknown];
}

/** The token that was typed, unless it is a variable with no value. */
export function typedToken({ token }: OAuth2): string | undefined {
  return (unfilledIn(token).length === 0 && token.trim()) || undefined;
}

function urlFault(typed: string, name: string): string | undefined {
  if (!typed.trim()) return `Enter the ${name} under Auth, or a token.`;
  const isWeb = /^https?:$/.test(URL.parse(withScheme(typed.trim()))?.protocol ?? '');
  return isWeb ? undefined : `The ${name} under Auth is not an http or https URL.`;
}

/** Why no token can be asked for with these settings, if none can. */
export function findSettingsFault(auth: OAuth2): string | undefined {
  const [signsIn, posts] = [usesSignIn(auth), auth.grant !== 'implicit'];
  const used = [
    auth.clientId,
    auth.scope,
    ...(signsIn ? [auth.signInUrl, auth.redirectUri] : []),
    ...(posts ? [auth.tokenUrl, auth.refreshUrl, auth.clientSecret] : []),
    ...(auth.grant === 'password' ? [auth.username, auth.password] : []),
    ...auth.parameters.flatMap(({ enabled, name, value }) => (enabled ? [name, value] : [])),
  ];
  const unknown = unfilledIn(used.join('\n'));
  if (unknown.length > 0) return describeUnknown(unknown);
  const fault =
    (signsIn && urlFault(auth.signInUrl, 'sign-in URL')) || (posts && urlFault(auth.tokenUrl, 'token URL'));
  if (!fault) return signsIn && !auth.clientId.trim() ? 'Enter the client id under Auth.' : undefined;
  const awaited = unfilledIn(auth.token);
  return awaited.length > 0 ? describeUnknown(awaited) : fault;
}
