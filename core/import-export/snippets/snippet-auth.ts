import { AUTH_NAMES, isComputed } from '../../http/auth';
import { withScheme } from '../../http/prepare-request';
import type { RequestDraft } from '../../http/request';
import { withToken } from '../../oauth/token';
import { addCredentials, withAuthorization } from '../../signing/add-credentials';
import { awsScope } from '../../signing/aws-scope';
import type { SnippetRequest } from './snippet-request';

interface SnippetAuth {
  request: RequestDraft;
  login?: SnippetRequest['login'];
  /** What a placeholder stands for. */
  withheld?: string;
}

/** curl answers Digest and signs for AWS by itself. Any other token or signature becomes a placeholder. */
export function snippetAuth(request: RequestDraft, isCurl: boolean): SnippetAuth {
  const { auth } = request;
  if (!isComputed(auth)) return { request };
  if (auth.kind === 'oauth2')
    return { request: withToken(request, auth, 'YOUR_ACCESS_TOKEN'), withheld: 'its token' };
  if (auth.kind === 'digest') {
    if (!isCurl) throw new Error('Only cURL can answer a Digest challenge. Copy this request as cURL.');
    return { request, login: { user: `${auth.username}:${auth.password}` } };
  }
  if (auth.kind === 'aws' && auth.place === 'header' && isCurl) {
    const { region, service } = awsScope(auth, withScheme(request.url.trim()));
    const rows = [
      { name: 'X-Amz-Security-Token', value: auth.sessionToken },
      // S3 demands it, and older versions of curl do not add it.
      { name: 'X-Amz-Content-Sha256', value: service === 's3' ? 'UNSIGNED-PAYLOAD' : '' },
    ].filter(({ value }) => value);
    const login = { user: `${auth.accessKey}:${auth.secretKey}`, awsScope: `aws:amz:${region}:${service}` };
    return { request: addCredentials(request, 'header', rows), login };
  }
  return {
    request: withAuthorization(request, 'YOUR_SIGNATURE'),
    withheld: `its ${AUTH_NAMES[auth.kind].replace(' Signature 4', '')} signature`,
  };
}
