import { findHeader } from '../http/find-header';
import type { Header } from '../http/request';

/** What is read of the HAR entry that DevTools gives for each finished request. */
export interface BrowserEntry {
  startedDateTime: string;
  time: number;
  timings?: { receive?: number };
  /** Only Chromium gives it. */
  _resourceType?: string | null;
  request: { method: string; url: string; headers: Header[]; postData?: { text?: string } };
  response: {
    status: number;
    statusText: string;
    headers: Header[];
    content: { size?: number };
    _error?: string | null;
  };
}

/** A response's body as DevTools gives it. */
export interface BrowserContent {
  text: string;
  isBase64: boolean;
}

const API_TYPES = ['fetch', 'xhr', 'eventsource', 'ping'];
/** What the browser asks for when it loads a page, a style, an image, a font or a film. */
const ACCEPTS_RESOURCE =
  /^(text\/html,application\/xhtml|text\/css|image\/|application\/font|video\/|audio\/)/;
const RESOURCE_TYPE = /^(image|font|audio|video)\/|(java|ecma)script|text\/css/i;

/** A script made it, with `fetch`, XHR, `EventSource` or `sendBeacon`. */
export function isApiCall({ _resourceType: type, request, response }: BrowserEntry): boolean {
  const sent = (name: string): string | undefined => findHeader(request.headers, name);
  if (!/^https?:/.test(request.url) || sent('access-control-request-method')) return false;
  if (type) return API_TYPES.includes(type);
  if (sent('sec-websocket-key')) return false;
  // Only secure origins are told a request's destination.
  const destination = sent('sec-fetch-dest');
  if (destination) return destination === 'empty';
  if (ACCEPTS_RESOURCE.test(sent('accept') ?? '')) return false;
  return !RESOURCE_TYPE.test(findHeader(response.headers, 'content-type') ?? '');
}

/** Undefined unless the header is there and is a number. */
export function declaredLength(headers: readonly Header[]): number | undefined {
  const length = findHeader(headers, 'content-length') ?? '';
  return /^\d+$/.test(length) ? Number(length) : undefined;
}
