import { SIGN_IN_PORT, type SignInReport } from '../../../core/messages/oauth';
import type { OAuthAgent } from '../../../core/oauth/obtain-token';
import type { SignInOrder } from '../../../core/oauth/redirect-target';
import { openPort } from '../../platform/ports';
import { sendOnce } from './send-once';

function signIn(order: SignInOrder, signal?: AbortSignal): Promise<string> {
  const { promise, resolve, reject } = Promise.withResolvers<string>();
  const port = openPort<SignInOrder, SignInReport>(SIGN_IN_PORT);
  port.onMessage((report) =>
    'failure' in report ? reject(new Error(report.failure)) : resolve(report.redirectedTo),
  );
  port.onClose(() => reject(new Error('The browser stopped the extension during the sign-in. Try again.')));
  signal?.addEventListener('abort', () => reject(new Error('The sign-in was cancelled.')));
  port.post(order);
  return promise.finally(() => port.close());
}

/** Requests for tokens go through the sender like any other, but are not added to history. */
export function createOAuthAgent(signal?: AbortSignal): OAuthAgent {
  return {
    signIn: (order) => signIn(order, signal),
    async post(request) {
      const { exchange, body } = await sendOnce(request, signal);
      if (!exchange.response) throw new Error(exchange.failure);
      return { status: exchange.response.status, text: await new Response(body).text() };
    },
  };
}
