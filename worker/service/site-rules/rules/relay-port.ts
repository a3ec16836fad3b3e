import * as v from 'valibot';
import { describeError } from '../../../../core/describe-error';
import { formatBytes } from '../../../../core/format-quantity';
import { fromBase64, toBase64 } from '../../../../core/http/base64';
import type { RelayReply } from '../../../../core/messages/rules';
import { relayOrderSchema, type RelayOrder } from '../../../../core/rules/relay-order';
import { keepAwake } from '../../platform/contract/keep-awake';
import { platform } from '../../platform/current';
import { relayRequest, type RelayedResponse } from './relay-request';

const MAX_UPLOAD_BYTES = 100_000_000;

/** Carries one "Allow CORS" call for a page. Everything that arrives on the port is the page's word. */
export function serveRelay(port: chrome.runtime.Port): void {
  const origin = port.sender?.origin ?? 'null';
  const over = new AbortController();
  over.signal.addEventListener('abort', keepAwake());

  const upload: Uint8Array<ArrayBuffer>[] = [];
  let uploadBytes = 0;
  let sent = false;
  let response: RelayedResponse | undefined;
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;

  async function carryOut(order: RelayOrder): Promise<RelayReply | undefined> {
    if (order.type === 'pull') {
      const read = await reader?.read().catch(async (error: unknown) => {
        throw (await response?.explain(error)) ?? error;
      });
      return read?.value ? { type: 'chunk', base64: toBase64(read.value) } : { type: 'end' };
    }
    if (sent) throw new Error('The call was sent already.');
    if (order.type === 'upload') {
      const piece = fromBase64(order.base64);
      uploadBytes += piece.length;
      if (uploadBytes > MAX_UPLOAD_BYTES)
        throw new Error(`Allow CORS can carry a request body of at most ${formatBytes(MAX_UPLOAD_BYTES)}.`);
      upload.push(piece);
      return undefined;
    }
    sent = true;
    const body = new Uint8Array(await new Blob(upload.splice(0)).arrayBuffer());
    const compartment = await platform.compartmentOf(port.sender ?? {});
    response = await relayRequest(origin, order.request, body, over.signal, compartment?.cookieStoreId);
    reader = response.body?.getReader();
    return response.head;
  }

  async function hear(message: unknown): Promise<void> {
    try {
      const reply = await carryOut(v.parse(relayOrderSchema, message));
      if (reply && !over.signal.aborted) port.postMessage(reply);
    } catch (error) {
      if (over.signal.aborted) return;
      port.postMessage({ type: 'failed', cause: describeError(error) } satisfies RelayReply);
      over.abort();
    }
  }

  port.onMessage.addListener((message: unknown) => void (over.signal.aborted || hear(message)));
  port.onDisconnect.addListener(() => {
    // Reading it marks as handled the error that a page leaving for the back/forward cache sets.
    void chrome.runtime.lastError;
    over.abort();
  });
}
