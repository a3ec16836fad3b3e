import * as v from 'valibot';

/** Where a sign-in starts, and how its end is known. Without a redirect URI, the server uses the registered one. */
export const signInOrderSchema = v.object({
  url: v.pipe(v.string(), v.regex(/^https?:\/\//i)),
  redirectUri: v.string(),
  state: v.string(),
});
export type SignInOrder = v.InferOutput<typeof signInOrderSchema>;

const ANSWER_NAMES = ['code', 'access_token', 'error'];

/** A URL up to its query, spelled as the browser would. */
const addressOf = (url: string): string => (URL.parse(url)?.href ?? url).replace(/[?#].*/s, '');

/** A redirect's parameters, from its query and its fragment. */
export function answerIn(url: string): URLSearchParams {
  return new URLSearchParams(/[?#](.*)/s.exec(url)?.[1]?.replace('#', '&'));
}

export function endsSignIn(url: string, { redirectUri, state }: SignInOrder): boolean {
  const answer = answerIn(url);
  const isOurs = redirectUri ? addressOf(url) === addressOf(redirectUri) : answer.get('state') === state;
  return isOurs && ANSWER_NAMES.some((name) => answer.has(name));
}

/** The same URLs as patterns, in which `|` is the start and `*` any text. */
export function endPatterns({ redirectUri, state }: SignInOrder): string[] {
  return ANSWER_NAMES.flatMap((name) =>
    redirectUri
      ? [`|${addressOf(redirectUri)}?*${name}=`, `|${addressOf(redirectUri)}#*${name}=`]
      : [`${name}=*state=${state}`, `state=${state}*&${name}=`],
  );
}
