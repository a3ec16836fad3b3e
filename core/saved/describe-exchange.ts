import type { Exchange } from '../http/exchange';
import type { Header } from '../http/request';

/** By name, so that a comparison pairs headers whatever their order. A repeated header is a list. */
function byName(headers: readonly Header[]): Record<string, string | string[]> {
  const groups = Map.groupBy(headers, ({ name }) => name.toLowerCase());
  const values = (group: Header[]): string | string[] =>
    group.length === 1 && group[0] ? group[0].value : group.map(({ value }) => value);
  return Object.fromEntries([...groups].map(([name, group]) => [name, values(group)]));
}

/** All of an exchange but the response's body, as JSON that is fit to compare with another's. */
export function describeExchange({ request, response, failure, bodyBytes }: Exchange): string {
  const headers = response?.sentHeaders.length
    ? response.sentHeaders
    : request.headers.filter(({ enabled }) => enabled);
  return JSON.stringify({
    request: { method: request.method, url: request.url, headers: byName(headers), body: request.body },
    response: response && {
      status: response.status,
      url: response.url,
      redirects: response.hops.map(({ status, url }) => `${status} ${url}`),
      headers: byName(response.headers),
      bodyBytes,
    },
    failure,
  });
}
