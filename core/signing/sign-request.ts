import type { RequestDraft } from '../http/request';
import { signAws } from './sign-aws';
import { signDigest } from './sign-digest';
import { signHawk } from './sign-hawk';
import { signOAuth1 } from './sign-oauth1';

/** Spells out an auth that is computed from the request. Variables must be filled, and the URL valid. */
export async function signRequest(request: RequestDraft): Promise<RequestDraft> {
  const { auth } = request;
  switch (auth.kind) {
    case 'aws':
      return signAws(request, auth);
    case 'digest':
      return signDigest(request, auth);
    case 'hawk':
      return signHawk(request, auth);
    case 'oauth1':
      return signOAuth1(request, auth);
    default:
      return request;
  }
}
