import { mapAuthTexts, type Auth, type AuthOf } from './auth';

type Fill = (text: string) => string;

function fillOAuth2(auth: AuthOf<'oauth2'>, fill: Fill): AuthOf<'oauth2'> {
  const parameters = auth.parameters.map((row) => ({ ...row, name: fill(row.name), value: fill(row.value) }));
  return { ...mapAuthTexts(auth, (text) => fill(text)), parameters };
}

/** `fillQuietly` is for settings that this send may not need, and whose variables may have no value yet. */
export function fillAuth(auth: Auth, fill: Fill, fillQuietly = fill): Auth {
  if (auth.kind === 'oauth2')
    return { ...fillOAuth2(auth, fillQuietly), headerPrefix: fill(auth.headerPrefix) };
  const isNeeded = (member: string): boolean =>
    auth.kind !== 'digest' || /^(username|password)$/.test(member);
  return mapAuthTexts(auth, (text, member) => (isNeeded(member) ? fill(text) : fillQuietly(text)));
}
