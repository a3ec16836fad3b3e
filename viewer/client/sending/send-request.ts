import { describeError } from '../../../core/describe-error';
import { isComputed } from '../../../core/http/auth';
import { findObstacle, isSocketUrl } from '../../../core/http/browser-limits';
import type { RequestDraft } from '../../../core/http/request';
import { CANCELLED } from './place-order';
import { sendOnce, unanswered, type SentRequest } from './send-once';

/**
 * Sends a request whose variables are filled and whose auth is not inherited, with all that the auth needs.
 * Resolves when the head or a failure is known, and never rejects.
 */
export async function sendRequest(request: RequestDraft, signal?: AbortSignal): Promise<SentRequest> {
  const startedAt = Date.now();
  const failed = (failure: string): SentRequest => unanswered({ startedAt, request, failure });
  if (isSocketUrl(request.url)) return failed('A WebSocket can only be opened from the request editor.');
  // No token is fetched for a request that cannot go out.
  if (!isComputed(request.auth) || findObstacle(request)) return sendOnce(request, signal);
  try {
    const { sendAuthorized } = await import('./send-authorized');
    const sent = await sendAuthorized(request, signal);
    const finished = sent.finished.then((ended) => ({ ...ended, request, response: sent.exchange.response }));
    return { ...sent, exchange: { ...sent.exchange, request }, finished };
  } catch (error) {
    return failed(signal?.aborted ? CANCELLED : describeError(error));
  }
}
