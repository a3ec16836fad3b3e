import { createRequest, type RequestDraft } from '../../http/request';
import { toField } from './postman-rows';
import type { OwnMembers, PostmanRequest } from './postman-schema';

export function writeOwnMembers(request: RequestDraft): OwnMembers | undefined {
  const { postmanRules, literalBraces, timeoutSeconds, body } = request;
  if (postmanRules && !literalBraces && timeoutSeconds === createRequest().timeoutSeconds) return undefined;
  const isForm = body.kind === 'form' || undefined;
  return { ownRules: !postmanRules || undefined, literalBraces, timeoutSeconds, isForm };
}

export function withOwnMembers(
  read: RequestDraft,
  source: PostmanRequest,
  { ownRules, isForm, ...members }: OwnMembers = {},
): RequestDraft {
  const request = { ...read, ...members };
  if (!ownRules) return request;
  delete request.postmanRules;
  delete request.postmanSettings;
  if (request.body.kind === 'text') {
    const { text } = request.body;
    const disabled = source.body?.urlencoded.map(toField) ?? [];
    request.body = isForm ? { kind: 'form', text, disabled } : { kind: 'text', text };
  }
  return request;
}
