import { describeError } from '../../../core/describe-error';
import type { Exchange } from '../../../core/http/exchange';
import type { Collection } from '../../../core/saved/collection';
import { HISTORY_LIMITS } from '../../../core/saved/history';
import { redact } from '../../../core/saved/redact';
import { toast } from '../../ui/toast';
import { knownSecrets, loadEnvironments, preferences } from './environments';
import { callLibrary, encodeEntry } from './library-client';

/** The collection whose variables a request was sent with. */
export type CollectionScope = Pick<Collection, 'id' | 'variables'>;

/**
 * Adds a finished exchange to history, unless that is switched off, and resolves with the entry's id.
 * Its request is the draft as typed, with `{{variables}}` unfilled. A failure is shown, not thrown.
 */
export async function recordExchange(
  exchange: Exchange,
  body?: Blob,
  collection?: CollectionScope,
): Promise<string | undefined> {
  await loadEnvironments();
  const { keepHistory, keepSecretsInHistory } = preferences.value;
  if (!keepHistory) return undefined;
  try {
    const whole = { exchange, body: body && body.size <= HISTORY_LIMITS.bodyBytes ? body : undefined };
    const kept = keepSecretsInHistory ? whole : await redact(whole, knownSecrets(collection?.variables));
    const id = crypto.randomUUID();
    await callLibrary((library, lend) =>
      library.record(encodeEntry({ id, collectionId: collection?.id, ...kept }, lend)),
    );
    return id;
  } catch (error) {
    toast(`The request was not added to history. ${describeError(error)}`, { failed: true });
    return undefined;
  }
}
