/** Chromium's network error codes without `net::ERR_`, and Firefox's without `NS_ERROR_`. The first match wins. */
const CAUSES: readonly (readonly [RegExp, (host: string) => string])[] = [
  [
    /^CONNECTION_REFUSED/,
    (host) => `${host} refused the connection. Check the port, and that the server is running.`,
  ],
  [
    /^NAME_|^UNKNOWN_HOST/,
    (host) => `The name ${host.replace(/:\d+$/, '')} was not found. Check its spelling, and your DNS or VPN.`,
  ],
  [
    /CLIENT_AUTH/,
    (host) => `${host} wants a client certificate. Open the URL in a tab and choose one, then send again.`,
  ],
  [
    /^CERT|^(SEC|MOZILLA_PKIX)_ERROR|_CERT_|certificate/i,
    (host) => `The certificate of ${host} is not trusted. Open the URL in a tab to see why.`,
  ],
  [
    /^SSL|^NET_INADEQUATE_SECURITY/,
    (host) => `No secure connection to ${host} could be made. It may speak http, not https.`,
  ],
  [/TIMED_OUT|^NET_TIMEOUT/, (host) => `The connection to ${host} timed out.`],
  [/^(INTERNET_DISCONNECTED|NETWORK_CHANGED|OFFLINE)/, () => 'The network went away. Check your connection.'],
  [/^ADDRESS_/, (host) => `${host} cannot be reached from this network.`],
  [
    /^UNEXPECTED_PROXY_AUTH/,
    (host) => `${host} itself answered 407, which only a proxy may, so the browser withholds the response.`,
  ],
  [/PROXY|TUNNEL/, (host) => `The proxy did not connect to ${host}.`],
  [
    /^UNSAFE_PORT|^PORT_ACCESS/,
    (host) => `The browser never connects to the port of ${host}. Run the server on another port.`,
  ],
  [/^BLOCKED_/, () => 'Another extension or a browser policy blocked the request.'],
  [/^EMPTY_RESPONSE/, (host) => `${host} closed the connection without answering.`],
  [
    /^(CONTENT_LENGTH_MISMATCH|INCOMPLETE_CHUNKED|NET_PARTIAL_TRANSFER)/,
    (host) => `${host} closed the connection before the body ended.`,
  ],
  [/^CONNECTION_|^NET_(RESET|INTERRUPT)/, (host) => `The connection to ${host} was dropped.`],
  [/^CONTENT_DECODING|^INVALID_CONTENT_ENCODING/, () => 'The body does not match its Content-Encoding.'],
  [
    /^(INVALID_(HTTP|RESPONSE|CHUNKED)|RESPONSE_HEADERS)/,
    (host) => `${host} did not answer with valid HTTP.`,
  ],
];

/** A browser's error code in plain words, with the code itself for searching. */
export function describeNetworkError(code: string, url: string): string {
  const host = URL.parse(url)?.host ?? url;
  const cause = CAUSES.find(([pattern]) => pattern.test(code.replace(/^(net::ERR|NS_ERROR)_/, '')))?.[1];
  return `${cause?.(host) ?? `The request to ${host} failed.`} (${code})`;
}
