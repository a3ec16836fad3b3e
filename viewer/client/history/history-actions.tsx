import { plural } from '../../../core/format-quantity';
import type { HistoryEntry } from '../../../core/saved/history';
import { exportHistory } from '../import-export/flows';
import { preferences, setPreferences } from '../saved/environments';
import { FormDialog } from '../../ui/form-dialog';
import { callLibrary, encodeEntry } from '../saved/library-client';
import { readHistoryEntry, storedHistory } from '../saved/read-library';
import { saveToCollection } from '../saved/save-to-collection';
import type { MenuEntry } from '../../ui/menu';
import { showOverlay } from '../../ui/overlay';
import { createRequestTab } from '../drafts/open-request';
import { offerUndo } from '../sidebar/deletions';
import { activateSubject, browseTo, openTab } from '../tabs/open-tabs';
import { createComparisonTab } from './comparison-tab';

async function mustRead(id: string): Promise<HistoryEntry> {
  const entry = await readHistoryEntry(id);
  if (!entry) throw new Error('That entry is no longer in history.');
  return entry;
}

export async function openEntry(id: string): Promise<void> {
  const entry = await mustRead(id);
  if (!activateSubject(id))
    browseTo(
      createRequestTab(entry.exchange.request, { historyId: id, collectionId: entry.collectionId }, entry),
    );
}

export async function compareEntries(oneId: string, otherId: string): Promise<void> {
  const [one, other] = await Promise.all([mustRead(oneId), mustRead(otherId)]);
  const inOrder = one.exchange.startedAt <= other.exchange.startedAt;
  openTab(inOrder ? createComparisonTab(one, other) : createComparisonTab(other, one));
}

export async function saveEntry(id: string): Promise<void> {
  await saveToCollection((await mustRead(id)).exchange.request);
}

export async function deleteEntry(id: string): Promise<void> {
  const entry = await mustRead(id);
  // A blob from the database is a file that goes with its entry.
  const body = entry.body && new Blob([await entry.body.arrayBuffer()]);
  await callLibrary((library) => library.deleteHistory(id));
  const undo = (): Promise<void> =>
    callLibrary((library, lend) => library.record(encodeEntry({ ...entry, body }, lend)));
  offerUndo({ what: 'a history entry', undo });
}

function confirmClear(count: number): void {
  showOverlay((close) => (
    <FormDialog
      title="Clear history"
      submitLabel="Clear history"
      destructive
      onSubmit={() => callLibrary((library) => library.clearHistory())}
      onClose={close}
    >
      <p>This deletes {plural(count, 'entry', 'entries')} for good. Collections and environments stay.</p>
    </FormDialog>
  ));
}

export function historyMenu(): MenuEntry[] {
  const count = storedHistory.current.value?.length ?? 0;
  const { keepHistory, keepSecretsInHistory } = preferences.value;
  return [
    { label: 'Export as HAR…', disabled: !count, run: exportHistory },
    'separator',
    { label: 'Keep history', checked: keepHistory, run: () => setPreferences({ keepHistory: !keepHistory }) },
    {
      label: 'Keep secrets in history',
      checked: keepSecretsInHistory,
      run: () => setPreferences({ keepSecretsInHistory: !keepSecretsInHistory }),
    },
    'separator',
    { label: 'Clear history…', disabled: !count, run: () => confirmClear(count) },
  ];
}
