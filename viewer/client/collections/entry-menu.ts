import type { OutlineRow } from '../../../core/saved/outline-rows';
import { exportCollection, exportHttpFile, updateFromDescription } from '../import-export/flows';
import { readEntry } from '../saved/read-library';
import type { MenuEntry } from '../../ui/menu';
import { openSavedRequest } from '../drafts/open-request';
import { openRun } from '../runs/run-tab';
import {
  addFolder,
  addRequest,
  askWhereToMove,
  duplicate,
  moveTo,
  removeWithUndo,
  rename,
} from './collection-actions';
import { openSettings } from './settings-tab';

async function exportStored(id: string, write: typeof exportCollection): Promise<void> {
  const entry = await readEntry(id);
  if (entry.kind === 'collection') await write(entry);
}

function entriesByKind({ id, entry }: OutlineRow): MenuEntry[] {
  if (entry.kind === 'request')
    return [{ label: 'Open', shortcut: 'Enter', run: () => openSavedRequest(id) }];
  const ofBranch = [
    { label: 'Run…', run: () => openRun(id) },
    { label: 'New request…', run: () => addRequest(id) },
    { label: 'New folder…', run: () => addFolder(id) },
    { label: 'Settings', run: () => openSettings(id) },
  ];
  if (entry.kind === 'folder') return ofBranch;
  return [
    ...ofBranch,
    { label: 'Variables', run: () => openSettings(id, 'variables') },
    ...(entry.api ? [{ label: 'Update from OpenAPI…', run: () => updateFromDescription(entry) }] : []),
    { label: 'Export for Postman…', run: () => exportStored(id, exportCollection) },
    { label: 'Export as .http…', run: () => exportStored(id, exportHttpFile) },
  ];
}

export function entryMenu(row: OutlineRow): MenuEntry[] {
  const { id, entry, parentId, siblings, at } = row;
  const moveBefore = (position: number) => () => moveTo(id, { parentId, beforeId: siblings[position]?.id });
  return [
    ...entriesByKind(row),
    'separator',
    { label: 'Rename…', shortcut: 'F2', run: () => rename(entry) },
    { label: 'Duplicate', run: () => duplicate(id) },
    { label: 'Move up', shortcut: 'Alt+Up', disabled: at === 0, run: moveBefore(at - 1) },
    {
      label: 'Move down',
      shortcut: 'Alt+Down',
      disabled: at === siblings.length - 1,
      run: moveBefore(at + 2),
    },
    ...(parentId === undefined ? [] : [{ label: 'Move to…', run: () => askWhereToMove(entry, parentId) }]),
    'separator',
    { label: 'Delete', shortcut: 'Del', run: () => removeWithUndo(id) },
  ];
}
