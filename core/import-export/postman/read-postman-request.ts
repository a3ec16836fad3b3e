import { findHeader } from '../../http/find-header';
import { createRequest, type Auth, type Body, type RequestDraft } from '../../http/request';
import type { Notes } from '../reading/notes';
import { readFieldDescriptions, toField } from './postman-rows';
import type { PostmanBehaviour, PostmanRequest } from './postman-schema';
import { readPostmanUrl } from './postman-url';
import { readPostmanBody } from './read-postman-body';

/** The request as Postman's editor shows it, given the auth and settings that its item ends up with. */
export function readPostmanRequest(
  source: PostmanRequest,
  auth: Auth,
  behaviour: PostmanBehaviour,
  notes: Notes,
): RequestDraft {
  const headers = source.header.map(toField);
  const contentType = findHeader(
    headers.filter(({ enabled }) => enabled),
    'content-type',
  );
  const body: Body = source.body ? readPostmanBody(source.body, contentType ?? '', notes) : { kind: 'none' };
  if (source.proxy || source.certificate)
    notes.add('Proxy and certificate settings were left out: the browser uses its own.');
  if (behaviour.strictSSL === false) notes.add('The browser checks certificates, whatever the file says.');
  const { followRedirects, disableCookies, ...postmanSettings } = behaviour;
  const fieldDescriptions = readFieldDescriptions(source);
  return createRequest({
    method: source.method.toUpperCase() || 'GET',
    ...readPostmanUrl(source.url),
    headers,
    body,
    auth,
    useCookies: !disableCookies,
    followRedirects: followRedirects ?? true,
    postmanRules: true,
    ...(Object.keys(postmanSettings).length > 0 && { postmanSettings }),
    ...(fieldDescriptions.length > 0 && { fieldDescriptions }),
  });
}
