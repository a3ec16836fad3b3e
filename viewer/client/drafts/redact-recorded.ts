import { redact, type Secret } from '../../../core/library/redact';
import { preferences } from '../../library/environments';
import { callLibrary, encodeEntry } from '../../library/library-client';
import { readHistoryEntry } from '../../library/read-library';

/** For secrets that became known only after their exchange was recorded, such as the token of a login. */
export async function redactRecorded(id: string, secrets: readonly Secret[]): Promise<void> {
  const entry = preferences.value.keepSecretsInHistory ? undefined : await readHistoryEntry(id);
  if (!entry) return;
  const redacted = { ...entry, ...(await redact(entry, secrets)) };
  await callLibrary((library, lend) => library.record(encodeEntry(redacted, lend)));
}
