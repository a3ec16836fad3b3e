import type { AuthOf } from '../http/auth';
import { toBase64 } from '../http/base64';
import { decodeComponent, readPairs, splitUrl, withQuery } from '../http/encoded-pairs';
import { findHeader } from '../http/find-header';
import { prepareRequest, type PreparedRequest } from '../http/prepare-request';
import type { Header, RequestDraft } from '../http/request';
import {
  addCredentials,
  percentEncode,
  withAuthorization,
  withoutAuth,
  withoutPairs,
  withPairs,
} from './add-credentials';
import { importRsaKey } from './rsa-key';
import { createNonce, methodAsSent, secondsNow, urlAtServer, utf8 } from './signature-parts';

type OAuth1 = AuthOf<'oauth1'>;

const METHOD = /^(?:PLAINTEXT|(HMAC|RSA)-SHA(1|256|512))$/;
const OWN_NAME = /^oauth_(consumer_key|token|signature|signature_method|timestamp|nonce|version|body_hash)$/;

/** Postman also spells the query as it is signed, for servers that check it without decoding it. */
function withoutOwnParameters(request: RequestDraft): RequestDraft {
  const clear = (text: string): string => withoutPairs(text, (name) => OWN_NAME.test(name));
  const typed = clear(splitUrl(request.url).query);
  const query = request.postmanRules
    ? typed.replace(/[^&=]+/g, (text) => percentEncode(decodeComponent(text)))
    : typed;
  const body =
    request.body.kind === 'form' ? { ...request.body, text: clear(request.body.text) } : request.body;
  // It drops a typed Authorization even when the signature goes elsewhere.
  const headers = request.headers.filter(
    ({ name }) => !request.postmanRules || !/^authorization$/i.test(name),
  );
  return { ...request, url: withQuery(request.url, query), headers, body };
}

function formOf({ headers, body }: PreparedRequest): string | undefined {
  const isForm = /^application\/x-www-form-urlencoded\b/i.test(findHeader(headers, 'content-type') ?? '');
  return isForm ? new TextDecoder().decode(body) : undefined;
}

/** https://www.rfc-editor.org/rfc/rfc5849, section 3.4.1 */
function baseString(prepared: PreparedRequest, own: readonly Header[]): string {
  const { origin, pathname, search } = urlAtServer(prepared);
  const typed = [search.slice(1), formOf(prepared) ?? ''].flatMap((text) =>
    readPairs(text.replace(/^&+|&+(?=&|$)/g, '')),
  );
  const parameters = [...typed, ...own]
    // A space sorts before every encoded character, so that names are compared first.
    .map(({ name, value }) => `${percentEncode(name)} ${percentEncode(value)}`)
    .sort()
    .map((pair) => pair.replace(' ', '='));
  return [methodAsSent(prepared).toUpperCase(), origin + pathname, parameters.join('&')]
    .map(percentEncode)
    .join('&');
}

async function signatureOf(
  base: string,
  auth: OAuth1,
  cipher: string | undefined,
  hash: string,
): Promise<string> {
  const secrets = `${percentEncode(auth.consumerSecret)}&${percentEncode(auth.tokenSecret)}`;
  if (!cipher) return secrets;
  const key = await (cipher === 'RSA'
    ? importRsaKey(auth.privateKey, hash)
    : crypto.subtle.importKey('raw', utf8(secrets), { name: 'HMAC', hash }, false, ['sign']));
  return toBase64(new Uint8Array(await crypto.subtle.sign(key.algorithm.name, key, utf8(base))));
}

export async function signOAuth1(typed: RequestDraft, auth: OAuth1): Promise<RequestDraft> {
  const [method, cipher, bits] = METHOD.exec(auth.signatureMethod) ?? [];
  if (!method)
    throw new Error(`OAuth 1.0 has no signature method "${auth.signatureMethod}". Choose one under Auth.`);
  const hash = `SHA-${bits}`;
  const request = withoutOwnParameters(typed);
  const prepared = prepareRequest(request);
  const hashesBody = auth.hashesBody && cipher && formOf(prepared) === undefined;
  const own = Object.entries({
    consumer_key: auth.consumerKey,
    token: auth.token,
    signature_method: method,
    timestamp: auth.timestamp || secondsNow(),
    nonce: auth.nonce || createNonce(),
    version: auth.version,
    body_hash: hashesBody
      ? toBase64(new Uint8Array(await crypto.subtle.digest(hash, prepared.body ?? utf8(''))))
      : '',
    callback: auth.callback,
    verifier: auth.verifier,
  })
    .filter(([name, value]) => value.trim() || (auth.sendsEmpty && name === 'token'))
    .map(([name, value]) => ({ name: `oauth_${name}`, value: value.trim() }));
  own.push({
    name: 'oauth_signature',
    value: await signatureOf(baseString(prepared, own), auth, cipher, hash),
  });

  if (auth.place === 'header') {
    const all = auth.realm.trim() ? [{ name: 'realm', value: auth.realm }, ...own] : own;
    return withAuthorization(
      request,
      `OAuth ${all.map(({ name, value }) => `${name}="${percentEncode(value)}"`).join(',')}`,
    );
  }
  const { body } = request;
  if (body.kind !== 'form' || !/^(POST|PUT)$/i.test(prepared.method))
    return addCredentials(request, 'query', own);
  return { ...withoutAuth(request), body: { ...body, text: withPairs(body.text, own) } };
}
