import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RequestDraft } from '../../../core/http/request';
import { createCollection, createSavedRequest, type Step } from '../../../core/saved/collection';
import type { Destination } from '../../../core/saved/outline';
import { nameOfRequest } from '../../../core/saved/request-name';
import { showOverlay } from '../../ui/overlay';
import { toast } from '../../ui/toast';
import { DestinationField } from './destination-field';
import { FormDialog, NameField } from '../../ui/form-dialog';
import { callLibrary, insertEntry } from './library-client';

export interface SavedAs {
  id: string;
  revision: string;
}

type Extras = Partial<Omit<Step, 'request'>> & { name?: string };

const NEW_COLLECTION = '';

let lastDestinationId: string | undefined;

/** Asks for a name and a place, and saves the request there. Resolves with nothing if the user cancels. */
export async function saveToCollection(
  request: RequestDraft,
  extras: Extras = {},
): Promise<SavedAs | undefined> {
  const destinations = await callLibrary((library) => library.destinations());
  return new Promise((resolve) => {
    let saved: SavedAs | undefined;
    showOverlay((close) => (
      <SaveDialog
        request={request}
        extras={extras}
        destinations={destinations}
        onSaved={(as) => (saved = as)}
        onClose={() => {
          close();
          if (saved) toast('Request saved');
          resolve(saved);
        }}
      />
    ));
  });
}

interface SaveDialogProps {
  request: RequestDraft;
  extras: Extras;
  destinations: Destination[];
  onSaved: (as: SavedAs) => void;
  onClose: () => void;
}

function SaveDialog({ request, extras, destinations, onSaved, onClose }: SaveDialogProps): JSX.Element {
  const suggested = destinations.find(({ id }) => id === lastDestinationId) ?? destinations[0];
  const [name, setName] = useState(extras.name ?? nameOfRequest(request));
  const [parentId, setParentId] = useState(suggested?.id ?? NEW_COLLECTION);
  const [collectionName, setCollectionName] = useState('My requests');

  const save = async (): Promise<void> => {
    const saved = createSavedRequest(name.trim(), request, extras);
    const collection =
      parentId === NEW_COLLECTION ? createCollection(collectionName.trim(), [saved]) : undefined;
    const revision = await insertEntry(collection ?? saved, { parentId });
    lastDestinationId = collection?.id ?? parentId;
    onSaved({ id: saved.id, revision });
  };
  return (
    <FormDialog title="Save to collection" submitLabel="Save" onSubmit={save} onClose={onClose}>
      <NameField value={name} onInput={setName} />
      {destinations.length > 0 && (
        <DestinationField label="Save in" destinations={destinations} value={parentId} onChange={setParentId}>
          <option value={NEW_COLLECTION}>New collection…</option>
        </DestinationField>
      )}
      {parentId === NEW_COLLECTION && (
        <NameField label="New collection" value={collectionName} onInput={setCollectionName} />
      )}
    </FormDialog>
  );
}
