import { isComputed } from '../http/auth';
import type { ResponseHead } from '../http/exchange';
import { findHeader } from '../http/find-header';
import { prepareRequest } from '../http/prepare-request';
import type { Header, RequestDraft } from '../http/request';

const CLIENT_HEADERS = /^(accept|accept-encoding|cache-control|connection|user-agent)$/i;
const SIGNATURE_HEADERS = /^(authorization|x-amz-[\w-]+)$/i;

/** A filled request as its test scripts see it: with the headers that sending added, but for the browser's credentials. */
export function asSent(request: RequestDraft, response: ResponseHead | undefined): RequestDraft {
  const { url, headers, body } = prepareRequest(request);
  const isShown = ({ name }: Header): boolean =>
    CLIENT_HEADERS.test(name) || (isComputed(request.auth) && SIGNATURE_HEADERS.test(name));
  const added = [
    ...(response?.sentHeaders.filter(isShown) ?? []),
    { name: 'Host', value: URL.parse(url)?.host ?? '' },
    ...(body ? [{ name: 'Content-Length', value: String(body.length) }] : []),
  ].filter(({ name }) => findHeader(headers, name) === undefined);
  return { ...request, url, headers: [...headers, ...added].map((header) => ({ ...header, enabled: true })) };
}
