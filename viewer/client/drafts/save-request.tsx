import type { Step } from '../../../core/saved/collection';
import { FormDialog } from '../../ui/form-dialog';
import { callLibrary } from '../saved/library-client';
import { saveToCollection, type SavedAs } from '../saved/save-to-collection';
import { Button } from '../../ui/button';
import { showOverlay } from '../../ui/overlay';
import { reportFailure, toast } from '../../ui/toast';
import { reveal } from '../saved/collection-tree';
import { section } from '../tabs/open-tabs';
import type { RequestTab } from './request-tab';

/** Whatever was typed while the save was under way is still unsaved. */
function markSaved(tab: RequestTab, step: Step, saved: SavedAs): void {
  tab.update({ saved, edited: tab.draft.value.step !== step });
}

export async function saveAs(tab: RequestTab): Promise<void> {
  const { step } = tab.draft.value;
  const name = tab.located.value ? `${tab.title} copy` : tab.title;
  const saved = await saveToCollection(step.request, { ...step, name });
  if (!saved) return;
  markSaved(tab, step, saved);
  await reveal(saved.id);
  section.value = 'collections';
}

async function saveOver(
  tab: RequestTab,
  id: string,
  replaces?: string,
): Promise<'saved' | 'changed' | 'deleted'> {
  const { step } = tab.draft.value;
  const revision = crypto.randomUUID();
  const outcome = await callLibrary((library) => library.saveStep({ id, step, revision, replaces }));
  if (outcome === 'saved') markSaved(tab, step, { id, revision });
  return outcome;
}

function askAboutConflict(tab: RequestTab, id: string): void {
  const overwrite = async (): Promise<void> => {
    if ((await saveOver(tab, id)) === 'deleted')
      throw new Error('It has now been deleted. Save yours as a copy.');
  };
  showOverlay((close) => {
    const keepBoth = (): void => {
      close();
      reportFailure(() => saveAs(tab));
    };
    return (
      <FormDialog
        title="Changed in another tab"
        submitLabel="Overwrite"
        destructive
        actions={<Button onClick={keepBoth}>Save as a copy…</Button>}
        onSubmit={overwrite}
        onClose={close}
      >
        <p>
          <strong>{tab.title}</strong> was saved elsewhere after you began to edit it. Overwriting loses that
          version.
        </p>
      </FormDialog>
    );
  });
}

const saving = new WeakSet<RequestTab>();

/** Saves a request where it came from, or asks where to save one that is in no collection. */
export async function save(tab: RequestTab): Promise<void> {
  // A second press would take the first one's write for another tab's.
  if (saving.has(tab)) return;
  saving.add(tab);
  try {
    const { saved } = tab.draft.value;
    const outcome = saved ? await saveOver(tab, saved.id, saved.revision) : 'deleted';
    if (outcome === 'saved') toast('Request saved');
    else if (saved && outcome === 'changed') askAboutConflict(tab, saved.id);
    else await saveAs(tab);
  } finally {
    saving.delete(tab);
  }
}

export async function discardEdits(tab: RequestTab): Promise<void> {
  const before = tab.draft.value;
  if (!before.saved) return;
  tab.update({ edited: false, saved: { id: before.saved.id, revision: '' } });
  await tab.catchUp();
  toast('Edits discarded', { action: { label: 'Undo', run: () => tab.update(before) } });
}
