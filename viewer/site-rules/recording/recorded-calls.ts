import type { CallBody, CallSource } from '../../../core/calls/call-source';
import { fromBase64 } from '../../../core/http/base64';
import { findHeader } from '../../../core/http/find-header';
import type { Header } from '../../../core/http/request';
import type { CapturedBody } from '../../../core/rules/captured-call';
import { toStoredExchange } from '../../../core/rules/recorded-exchange';
import { capture } from './capture-client';

const bodyOf = (body: CapturedBody | undefined, headers: readonly Header[] = []): CallBody | undefined =>
  body && { bytes: fromBase64(body.base64), contentType: findHeader(headers, 'content-type') ?? '' };

/** A tab's recording, which the service worker holds. */
export const recordedCalls = (tabId: number): CallSource => ({
  async open(id) {
    const recorded = await capture.read(tabId, id);
    if (!recorded) return undefined;
    const { call, origin, requestBody } = recorded;
    const stored = toStoredExchange(recorded);
    return {
      ...stored,
      origin,
      requestBody: bodyOf(requestBody, call.headers),
      warning: stored.exchange.caveat,
    };
  },
  async bodies(id) {
    const { call, requestBody, responseBody } = (await capture.read(tabId, id)) ?? {};
    return {
      request: bodyOf(requestBody, call?.headers),
      response: bodyOf(responseBody, call?.response?.headers),
    };
  },
});
