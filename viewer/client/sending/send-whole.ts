import type { RequestDraft } from '../../../core/http/request';
import type { StoredExchange } from '../../../core/saved/history';
import { sendRequest } from './send-request';

/** Sends a request whose variables are filled, and waits for all of its response. Never rejects. */
export async function sendWhole(request: RequestDraft, cancelled: AbortSignal): Promise<StoredExchange> {
  const sent = await sendRequest(request, cancelled);
  // `finished` has the cause if the body fails.
  const body = await new Response(sent.body).blob().catch(() => undefined);
  return { exchange: await sent.finished, body };
}
