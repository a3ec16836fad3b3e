import { encodedAdditionsSchema } from '../../../core/saved/additions';
import { summarizeBackup } from '../../../core/saved/backup';
import { entrySchema } from '../../../core/saved/collection';
import { ONLY } from '../../../core/saved/database';
import { destinationsIn, moveEntry, mustLocate } from '../../../core/saved/outline';
import { libraryChannel } from '../../../core/messages/saved';
import { serve } from '../messaging/serve';
import { openDatabase, write } from '../storage/database';
import { checkRecord, restoreRecords } from '../storage/record-store';
import { startApiRecords, sweepApiRecords } from './api-records';
import { change, EVERYTHING } from './change';
import {
  allowScripts,
  changeOutline,
  insert,
  putCollections,
  remove,
  saveSettings,
  saveStep,
} from './collections';
import {
  putEnvironments,
  readEnvironments,
  renameEnvironment,
  saveVariables,
  setPreferences,
} from './environments';
import { fetchBlob, fetchHistoryEntry, fetchJson } from './fetch-from-caller';
import { serveHandedFiles } from './handed-files';
import { clearHistory, deleteHistory, putHistory } from './history';
import { openInWorkbench } from './open-in-workbench';
import { keepDraft, serveStored } from './read-for-page';
import { checkBackup, restoreBackup } from './restore-backup';

export function startLibrary(): void {
  startApiRecords();
  serveHandedFiles();
  serveStored();
  serve(libraryChannel, ['ui'], {
    prepare: async () => void (await openDatabase()),

    environments: readEnvironments,
    setPreferences: (_, changes) => change(['environments'], (writing) => setPreferences(writing, changes)),
    renameEnvironment: (_, id, name) =>
      change(['environments'], (writing) => renameEnvironment(writing, id, name)),
    deleteEnvironment: (_, id) =>
      change(['environments'], (writing) => writing.objectStore('environments').delete(id)),
    saveVariables: (_, ownerId, base, edited) =>
      change(['environments', 'collections'], (writing) => saveVariables(writing, ownerId, base, edited)),

    destinations: async () => destinationsIn((await (await openDatabase()).get('outline', ONLY)) ?? []),
    async insert(_, url, place, revision) {
      const entry = await fetchJson(url, entrySchema);
      await change(['collections'], (writing) => insert(writing, entry, place, revision));
    },
    rename: (_, id, name) =>
      change(['collections'], (writing) =>
        changeOutline(writing, (outline) => void (mustLocate(outline, id).entry.name = name)),
      ),
    saveSettings: (_, id, changes) =>
      change(['collections'], (writing) => saveSettings(writing, id, changes)),
    allowScripts: (_, id, allowed) =>
      change(['collections'], (writing) => allowScripts(writing, id, allowed)),
    move: (_, id, place) =>
      change(['collections'], (writing) =>
        changeOutline(writing, (outline) => moveEntry(outline, id, place)),
      ),
    remove: (_, id) => change(['collections'], (writing) => remove(writing, id)),
    saveStep: (_, save) => change(['collections'], (writing) => saveStep(writing, save)),

    async record(_, encoded) {
      const entry = await fetchHistoryEntry(encoded);
      await change(['history'], (writing) => putHistory(writing, [entry]));
    },
    deleteHistory: (_, id) => change(['history'], (writing) => deleteHistory(writing, id)),
    clearHistory: () => change(['history'], clearHistory),

    saveDraft: keepDraft,
    deleteDraft: (_, id) => write((writing) => writing.objectStore('drafts').delete(id)),
    openInWorkbench: async (sender, request, response) =>
      openInWorkbench(sender, request, response && (await fetchHistoryEntry(response))),

    async add(_, url) {
      const additions = await fetchJson(url, encodedAdditionsSchema);
      const history = await Promise.all(additions.history.map(fetchHistoryEntry));
      const records = additions.records?.map(checkRecord) ?? [];
      await change(EVERYTHING, async (writing) => {
        await putCollections(writing, additions.collections);
        await putEnvironments(writing, additions.environments);
        await putHistory(writing, history);
        await restoreRecords(writing, records);
        if (records.length > 0) await sweepApiRecords(writing);
      });
    },
    inspectBackup: async (_, url) => summarizeBackup(await checkBackup(await fetchBlob(url))),
    restoreBackup: async (_, url) => restoreBackup(await fetchBlob(url)),
  });
}
