import { redact, type Secret } from '../../../core/saved/redact';
import { preferences } from '../saved/environments';
import { callLibrary, encodeEntry } from '../saved/library-client';
import { readHistoryEntry } from '../saved/read-library';

/** For secrets that became known only after their exchange was recorded, such as the token of a login. */
export async function redactRecorded(id: string, secrets: readonly Secret[]): Promise<void> {
  const entry = preferences.value.keepSecretsInHistory ? undefined : await readHistoryEntry(id);
  if (!entry) return;
  const redacted = { ...entry, ...(await redact(entry, secrets)) };
  await callLibrary((library, lend) => library.record(encodeEntry(redacted, lend)));
}
