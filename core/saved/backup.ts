import * as v from 'valibot';
import { describeError } from '../describe-error';
import { encodedAdditionsSchema } from './additions';
import { collectionSchema, requestsIn } from './collection';
import { storedRecordSchema } from './database';
import { preferencesSchema } from './preferences';
import { readVersioned, versionOf, type Format } from './versioned';

const FORMAT_NAME = 'verbatim-json-backup';

const backupSchema = v.object({
  createdAt: v.pipe(v.string(), v.isoTimestamp()),
  includesSecrets: v.boolean(),
  ...encodedAdditionsSchema.entries,
  collections: v.array(v.omit(collectionSchema, ['scriptsAllowed'])),
  /** Site rules, and whatever else keeps a record store. Each has a version of its own. */
  records: v.array(storedRecordSchema),
  preferences: preferencesSchema,
  /** As stored, with their own version. */
  settings: v.optional(v.unknown()),
});
export type Backup = v.InferOutput<typeof backupSchema>;

// Version 2 only adds optional members. Its number keeps out an older release, which would drop them.
const backupFormat: Format<Backup> = { schema: backupSchema, upgraders: [(first) => first] };

const labelSchema = v.object({
  format: v.literal(FORMAT_NAME),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
});

/** The file's text in pieces, one for each history entry, so that no string has to hold every body. */
export function writeBackup({ history, ...rest }: Backup): string[] {
  const head = JSON.stringify({ format: FORMAT_NAME, version: versionOf(backupFormat), ...rest });
  const entries = history.map((entry, at) => `${at ? ',' : ''}\n${JSON.stringify(entry)}`);
  return [head.slice(0, -1), ',"history":[', ...entries, ']}\n'];
}

/** Editors on Windows save as UTF-16, and mark that in the first two bytes. */
function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error('This file is not in UTF-8, as a backup is. Nothing was changed.', { cause });
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`This file is not a whole backup, and nothing was changed. ${describeError(error)}`, {
      cause: error,
    });
  }
}

/** A guess from a file's first characters, read as UTF-8 although they may be UTF-16. */
export function startsAsBackup(start: string): boolean {
  return start.replaceAll('\0', '').includes(`"${FORMAT_NAME}"`);
}

export function readBackup(bytes: Uint8Array): Backup {
  const value = parseJson(decode(bytes));
  if (!v.is(labelSchema, value))
    throw new Error('This file is not a Verbatim JSON backup. For a Postman or HAR file, choose "Import".');
  return readVersioned(backupFormat, value.version, value, 'This backup');
}

export interface BackupSummary {
  createdAt: string;
  includesSecrets: boolean;
  collections: number;
  requests: number;
  environments: number;
  history: number;
  /** Profiles of site rules. Other records belong to what is counted elsewhere. */
  records: number;
  hasSettings: boolean;
}

export function summarizeBackup(backup: Backup): BackupSummary {
  return {
    createdAt: backup.createdAt,
    includesSecrets: backup.includesSecrets,
    collections: backup.collections.length,
    requests: backup.collections.flatMap((collection) => requestsIn(collection)).length,
    environments: backup.environments.length,
    history: backup.history.length,
    records: backup.records.filter(({ kind }) => kind === 'site-rules-profile').length,
    hasSettings: backup.settings !== undefined,
  };
}
