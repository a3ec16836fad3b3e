import type { Auth } from '../http/auth';
import type { RequestDraft } from '../http/request';
import type { BranchSettings } from './collection';

export interface InheritedAuth {
  /** Of the collection or folder that sets it. */
  name: string;
  auth: Auth;
}

/** The nearest collection or folder that sets an auth. `ancestors` runs from the collection down. */
export function authSource<Branch extends BranchSettings>(ancestors: readonly Branch[]): Branch | undefined {
  return ancestors.findLast(({ auth }) => auth && auth.kind !== 'inherit');
}

export function resolveAuth(auth: Auth, ancestors: readonly BranchSettings[]): Auth {
  return auth.kind === 'inherit' ? (authSource(ancestors)?.auth ?? { kind: 'none' }) : auth;
}

export function inheritedAuth(
  ancestors: readonly (BranchSettings & { name: string })[],
): InheritedAuth | undefined {
  const source = authSource(ancestors) ?? ancestors[0];
  return source && { name: source.name, auth: resolveAuth({ kind: 'inherit' }, ancestors) };
}

/** The request with the auth that it has at this moment. Call it before filling variables. */
export function withInheritedAuth(request: RequestDraft, ancestors: readonly BranchSettings[]): RequestDraft {
  return request.auth.kind === 'inherit'
    ? { ...request, auth: resolveAuth(request.auth, ancestors) }
    : request;
}
