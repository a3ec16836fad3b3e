import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { AwsV4Signer } from 'aws4fetch';
import type { AuthOf } from '../http/auth';
import { splitUrl, withQuery } from '../http/encoded-pairs';
import { findHeader } from '../http/find-header';
import { prepareRequest } from '../http/prepare-request';
import type { Header, RequestDraft } from '../http/request';
import { addCredentials, withoutPairs } from './add-credentials';
import { awsScope } from './aws-scope';
import { methodAsSent, urlAtServer } from './signature-parts';

const BODY_HASH = 'X-Amz-Content-Sha256';
const OWN_NAME =
  /^(authorization|x-amz-(algorithm|credential|date|security-token|signature|signedheaders))$/i;
/** A browser or a proxy may change these on the way. */
const UNSIGNED =
  /^(accept-encoding|connection|content-length|cookie|expect|range|user-agent|x-amzn-trace-id)$/i;

const isSignable = ({ name, value }: Header): boolean => !UNSIGNED.test(name) && /^[ -~]*$/.test(value);

export async function signAws(typed: RequestDraft, auth: AuthOf<'aws'>): Promise<RequestDraft> {
  const request = {
    ...typed,
    url: withQuery(
      typed.url,
      withoutPairs(splitUrl(typed.url).query, (name) => OWN_NAME.test(name)),
    ),
    headers: typed.headers.filter(({ name }) => !OWN_NAME.test(name.trim())),
  };
  const prepared = prepareRequest(request);
  const url = urlAtServer(prepared);
  const scope = awsScope(auth, url.href);
  const signQuery = auth.place === 'query';
  const headers = prepared.headers.filter(isSignable);
  const statesHash = !signQuery && (Boolean(prepared.body?.length) || scope.service === 's3');
  if (statesHash && !findHeader(headers, BODY_HASH))
    headers.push({ name: BODY_HASH, value: bytesToHex(sha256(prepared.body ?? new Uint8Array())) });

  const signed = await new AwsV4Signer({
    ...scope,
    method: methodAsSent(prepared),
    url: url.href,
    headers: headers.map(({ name, value }): [string, string] => [name, value]),
    body: prepared.body,
    accessKeyId: auth.accessKey.trim(),
    secretAccessKey: auth.secretKey.trim(),
    sessionToken: auth.sessionToken.trim(),
    allHeaders: true,
    signQuery,
  }).sign();

  const added = signQuery
    ? [...signed.url.searchParams].filter(([name]) => !url.searchParams.has(name))
    : [BODY_HASH, 'X-Amz-Security-Token', 'X-Amz-Date', 'Authorization'].map((name) => [
        name,
        signed.headers.get(name),
      ]);
  const rows = added.flatMap(([name, value]) => (name && value ? [{ name, value }] : []));
  return addCredentials(request, auth.place, rows);
}
