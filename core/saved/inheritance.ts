import type { Auth } from '../http/auth';
import type { RequestDraft } from '../http/request';
import type { BranchSettings } from './collection';

/** The nearest collection or folder that sets an auth. `ancestors` runs from the collection down. */
export function authSource<Branch extends BranchSettings>(ancestors: readonly Branch[]): Branch | undefined {
  return ancestors.findLast(({ auth }) => auth && auth.kind !== 'inherit');
}

export function resolveAuth(auth: Auth, ancestors: readonly BranchSettings[]): Auth {
  return auth.kind === 'inherit' ? (authSource(ancestors)?.auth ?? { kind: 'none' }) : auth;
}

/** The request with the auth that it has at this moment. Call it before filling variables. */
export function withInheritedAuth(request: RequestDraft, ancestors: readonly BranchSettings[]): RequestDraft {
  return request.auth.kind === 'inherit'
    ? { ...request, auth: resolveAuth(request.auth, ancestors) }
    : request;
}
