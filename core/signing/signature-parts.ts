import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';
import { findHeader } from '../http/find-header';
import type { PreparedRequest } from '../http/prepare-request';

export const utf8 = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);

export const createNonce = (): string => bytesToHex(randomBytes(12));

export const secondsNow = (): string => String(Math.floor(Date.now() / 1000));

export const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** The path and query as on the request line, which keeps a `?` with nothing after it. */
export function targetOf(url: string): string {
  const { href, origin } = new URL(url);
  return href.slice(origin.length);
}

/** The URL as the server sees it: under a typed `Host`, and with a WebSocket's handshake as HTTP. */
export function urlAtServer({ url, headers }: PreparedRequest): URL {
  const { protocol, host } = new URL(url);
  return new URL(`${protocol.replace('ws', 'http')}//${findHeader(headers, 'host') ?? host}${targetOf(url)}`);
}

/** `fetch` writes the usual methods in capitals, and leaves the others. */
export function methodAsSent({ method, url }: PreparedRequest): string {
  if (url.startsWith('ws')) return 'GET';
  return /^(delete|get|head|options|post|put)$/i.test(method) ? method.toUpperCase() : method;
}
