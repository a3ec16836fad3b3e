import { findHeader } from '../../../core/http/find-header';
import { describeNetworkError } from '../../../core/http/network-error';
import { prepareHead } from '../../../core/http/prepare-request';
import { REPEATS } from '../../../core/http/repeats';
import type { HeaderRule } from '../platform/contract/header-rule';
import { platform } from '../platform/current';
import type { Send } from './relay-response';
import { requireAccess } from './site-access';
import { soon, watchRequest } from './watch-request';

/** Chromium reports nearly every failed handshake with the same code. */
function describeFailure(code: string, url: string): string {
  if (code !== 'net::ERR_FAILED') return describeNetworkError(code, url);
  return `No WebSocket could be opened to ${new URL(url).host}, and the browser does not say why. Check the host, the port, and ws or wss; a GET of the same address names the cause.`;
}

/**
 * Gives a WebSocket handshake its typed headers, and reports the answer. The viewer opens the socket,
 * so it lasts as long as its tab. A tab opens one at a time, which is what singles the handshake out.
 */
export async function assistHandshake({ request, signal, report }: Send, tabId: number): Promise<number> {
  const { url, headers } = prepareHead(request);
  await requireAccess(url);
  const watch = watchRequest(url, { types: ['websocket'], tabId }, signal);
  const usesOwnCookies = request.useCookies && findHeader(headers, 'cookie') === undefined;
  const rule: HeaderRule = {
    request: { kind: 'socket', url, tabId },
    set: headers.filter(({ name }) => !/^sec-websocket-protocol$/i.test(name)),
    remove: request.useCookies ? ['origin'] : ['origin', 'cookie'],
    hideFromResponse: usesOwnCookies ? undefined : 'set-cookie',
  };
  const failed = new Promise<never>((_, reject) => {
    void watch.error.then((code) => reject(new Error(describeFailure(code, url))));
    signal.addEventListener('abort', () =>
      reject(signal.reason instanceof Error ? signal.reason : new Error()),
    );
  });
  failed.catch(() => undefined);

  const head = await platform.withHeaderRule(rule, async () => {
    const startedAt = performance.now();
    report({ type: 'socket-ready' });
    const first = await Promise.race([watch.head, failed]);
    // Nothing keeps the browser from trying a stored login on a handshake.
    const retried =
      first.status === 401
        ? await soon(Promise.race([watch.lastHead, failed.catch(() => undefined)]))
        : undefined;
    const hop = { method: 'GET', url, status: first.status, headers: first.headers, repeat: REPEATS.login };
    return {
      ...(retried ?? first),
      method: 'GET',
      url,
      hops: retried ? [hop] : [],
      firstByteMs: performance.now() - startedAt,
    };
  });
  report({ type: 'head', head });
  return head.firstByteMs;
}
