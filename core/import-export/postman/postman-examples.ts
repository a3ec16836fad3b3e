import type { Path } from '../../json/path';
import type { Example } from '../../saved/example';
import { checkShape } from '../reading/check-shape';
import { UNHEARD } from '../reading/notes';
import { responseSchema } from './postman-schema';
import { readPostmanAuth } from './read-postman-auth';
import { readPostmanRequest } from './read-postman-request';
import { writePostmanRequest } from './write-postman-request';

// An example's request is never sent, so there is nothing to report of it.

export function readPostmanExample(source: unknown, path: Path): Example {
  const { name, originalRequest, code, status, header, body, _postman_previewlanguage } = checkShape(
    responseSchema,
    source,
    path,
  );
  const auth = readPostmanAuth(originalRequest?.auth, [...path, 'originalRequest'], UNHEARD);
  return {
    name: name || 'Example',
    ...(originalRequest && {
      request: readPostmanRequest(originalRequest, auth ?? { kind: 'inherit' }, {}, UNHEARD),
    }),
    status: Number(code) || 0,
    reason: status,
    headers: header.map(({ key, value }) => ({ name: key, value })),
    body,
    ...(_postman_previewlanguage && { language: _postman_previewlanguage }),
  };
}

export function writePostmanExample({
  name,
  request,
  status,
  reason,
  headers,
  body,
  language,
}: Example): object {
  return {
    name,
    originalRequest: request && writePostmanRequest(request, UNHEARD).request,
    code: status || undefined,
    status: reason || undefined,
    _postman_previewlanguage: language,
    header: headers.map(({ name, value }) => ({ key: name, value })),
    body,
  };
}
