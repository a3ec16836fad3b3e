import { toBase64 } from '../../../core/http/base64';
import { writeBackup } from '../../../core/saved/backup';
import { ONLY } from '../../../core/saved/database';
import { withoutSecretValues, type Variable } from '../../../core/saved/environment';
import type { EncodedHistoryEntry, HistoryEntry } from '../../../core/saved/history';
import { withoutTokens } from '../../../core/saved/oauth-secrets';
import { DEFAULT_PREFERENCES } from '../../../core/saved/preferences';
import { redact, type Secret } from '../../../core/saved/redact';
import { beginReading, readCollections, readHistory } from '../saved/read-library';
import { readStoredSettings } from '../../platform/settings';

/** An entry can hold secrets: the user may keep them in history, or have marked one after it was sent. */
async function encode(entry: HistoryEntry, leftOut?: readonly Secret[]): Promise<EncodedHistoryEntry> {
  const { body, ...rest } = leftOut ? await redact(entry, leftOut) : entry;
  return { ...rest, id: entry.id, body: body && toBase64(new Uint8Array(await body.arrayBuffer())) };
}

export async function createBackup(includesSecrets: boolean): Promise<Blob> {
  const reading = await beginReading();
  const [collections, environments, entries, records, preferences = DEFAULT_PREFERENCES] = await Promise.all([
    readCollections(reading),
    reading.objectStore('environments').getAll(),
    readHistory(reading),
    reading.objectStore('records').getAll(),
    reading.objectStore('preferences').get(ONLY),
  ]);
  const settings = await readStoredSettings();

  const secrets = [...collections, ...environments].flatMap(({ variables }) =>
    variables.filter(({ secret }) => secret),
  );
  const history: EncodedHistoryEntry[] = [];
  for (const entry of entries) history.push(await encode(entry, includesSecrets ? undefined : secrets));
  const exported = <Owner extends { variables: Variable[] }>(owner: Owner): Owner =>
    includesSecrets ? owner : { ...owner, variables: withoutSecretValues(owner.variables) };

  const pieces = writeBackup({
    createdAt: new Date().toISOString(),
    includesSecrets,
    collections: collections.map((collection) => ({
      ...exported(includesSecrets ? collection : withoutTokens(collection)),
      scriptsAllowed: undefined,
    })),
    environments: environments.map(exported),
    history,
    records,
    preferences,
    settings,
  });
  return new Blob(pieces, { type: 'application/json' });
}
