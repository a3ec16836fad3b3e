import { readBackup, type Backup } from '../../../core/saved/backup';
import type { EncodedHistoryEntry, HistoryEntry } from '../../../core/saved/history';
import { describeError } from '../../../core/describe-error';
import { fromBase64 } from '../../../core/http/base64';
import { checkSettings } from '../../../core/settings/check-settings';
import { replaceSettings } from '../settings/settings-store';
import { checkRecord, restoreRecords } from '../storage/record-store';
import { change, EVERYTHING } from './change';
import { putCollections } from './collections';
import { putEnvironments, setPreferences } from './environments';
import { putHistory } from './history';

const BACKED_UP_SETTINGS = 'The settings in this backup';

export async function checkBackup(file: Blob): Promise<Backup> {
  const backup = readBackup(new Uint8Array(await file.arrayBuffer()));
  checkSettings(backup.settings, BACKED_UP_SETTINGS);
  return { ...backup, records: backup.records.map(checkRecord) };
}

function decodeEntry({ body, ...entry }: EncodedHistoryEntry, at: number): HistoryEntry {
  if (body === undefined) return entry;
  try {
    return { ...entry, body: new Blob([fromBase64(body)]) };
  } catch (error) {
    throw new Error(
      `This backup cannot be read: $.history[${at}].body should be base64. Nothing was changed.`,
      {
        cause: error,
      },
    );
  }
}

/** What the backup holds replaces what has the same id. Everything else stays. */
export async function restoreBackup(file: Blob): Promise<void> {
  const backup = await checkBackup(file);
  const history = backup.history.map(decodeEntry);
  await change(EVERYTHING, async (transaction) => {
    await putCollections(transaction, backup.collections);
    await putEnvironments(transaction, backup.environments);
    await putHistory(transaction, history);
    await restoreRecords(transaction, backup.records);
    await setPreferences(transaction, backup.preferences);
  });
  if (backup.settings === undefined) return;
  await replaceSettings(checkSettings(backup.settings, BACKED_UP_SETTINGS)).catch((error: unknown) => {
    throw new Error(`Everything but the settings was restored. ${describeError(error)}`);
  });
}
