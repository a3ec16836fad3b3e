import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { createRequest } from '../../../core/http/request';
import { createCollection, createFolder, createSavedRequest, renewIds } from '../../../core/saved/collection';
import type { Entry } from '../../../core/saved/collection';
import { destinationsIn, idsIn, mustLocate, placeOf } from '../../../core/saved/outline';
import type { OutlineEntry, Place } from '../../../core/saved/outline';
import { DestinationField } from '../saved/destination-field';
import { FormDialog } from '../../ui/form-dialog';
import { callLibrary, insertEntry } from '../saved/library-client';
import { readEntry } from '../saved/read-library';
import { showOverlay } from '../../ui/overlay';
import { askName } from '../../ui/ask-name';
import { openSavedRequest } from '../drafts/open-request';
import { offerUndo } from '../sidebar/deletions';
import { outline, reveal } from '../saved/collection-tree';

async function add(entry: Entry, place?: Place): Promise<void> {
  await insertEntry(entry, place);
  await reveal(entry.id);
}

export function addCollection(): void {
  const use = (name: string): Promise<void> => add(createCollection(name));
  askName({ title: 'New collection', submitLabel: 'Create', suggestion: 'My requests', use });
}

export function addFolder(parentId: string): void {
  const use = (name: string): Promise<void> => add(createFolder(name), { parentId });
  askName({ title: 'New folder', submitLabel: 'Create', suggestion: 'New folder', use });
}

export function addRequest(parentId: string): void {
  const use = async (name: string): Promise<void> => {
    const saved = createSavedRequest(name, createRequest({ auth: { kind: 'inherit' } }));
    await add(saved, { parentId });
    await openSavedRequest(saved.id);
  };
  askName({ title: 'New request', submitLabel: 'Create', suggestion: 'New request', use });
}

export function rename({ id, kind, name }: OutlineEntry): void {
  const use = (name: string): Promise<void> => callLibrary((library) => library.rename(id, name));
  askName({ title: `Rename ${kind}`, submitLabel: 'Rename', suggestion: name, use });
}

export async function duplicate(id: string): Promise<void> {
  const copy = await readEntry(id);
  renewIds(copy);
  await add({ ...copy, name: `${copy.name} copy` }, placeOf(mustLocate(outline.value, id)));
}

export async function removeWithUndo(id: string): Promise<void> {
  const place = placeOf(mustLocate(outline.value, id));
  const removed = await readEntry(id);
  await callLibrary((library) => library.remove(id));
  offerUndo({ what: `"${removed.name}"`, undo: () => add(removed, place) });
}

export async function moveTo(id: string, place: Place): Promise<void> {
  await callLibrary((library) => library.move(id, place));
  await reveal(id);
}

function MoveDialog({
  entry,
  from,
  onClose,
}: {
  entry: OutlineEntry;
  from: string;
  onClose: () => void;
}): JSX.Element {
  const [parentId, setParentId] = useState(from);
  const inside = new Set(idsIn([entry]));
  const destinations = destinationsIn(outline.value).filter(({ id }) => !inside.has(id));
  return (
    <FormDialog
      title={`Move "${entry.name}"`}
      submitLabel="Move"
      onSubmit={() => moveTo(entry.id, { parentId })}
      onClose={onClose}
    >
      <DestinationField label="Move to" destinations={destinations} value={parentId} onChange={setParentId} />
    </FormDialog>
  );
}

export function askWhereToMove(entry: OutlineEntry, from: string): void {
  showOverlay((close) => <MoveDialog entry={entry} from={from} onClose={close} />);
}
