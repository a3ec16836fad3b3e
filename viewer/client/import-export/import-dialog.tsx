import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { describeError } from '../../../core/describe-error';
import { formatBytes, plural } from '../../../core/format-quantity';
import { describeAdditions } from '../../../core/import-export/describe-additions';
import type { Imported } from '../../../core/import-export/import-file';
import type { Additions } from '../../../core/saved/additions';
import { countScripts } from '../../../core/saved/collection';
import { FormDialog } from '../../ui/form-dialog';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { pickFile } from '../../ui/files';
import { Alert, Note } from '../../ui/message';
import { showOverlay } from '../../ui/overlay';
import { reportFailure, toast } from '../../ui/toast';
import { section, type Section } from '../tabs/open-tabs';
import { readInWorker } from './read-in-worker';
import { ReportList } from './report-list';
import { countDropped, historyAsCollection, storeImport } from './store-import';

interface ImportProps {
  file: File;
  onClose: () => void;
}

interface Preview extends Imported {
  /** How many entries history would lose. */
  dropped: number;
}

async function preview(file: File, signal: AbortSignal): Promise<Preview> {
  const imported = await readInWorker(file, signal);
  return { ...imported, dropped: await countDropped(imported.additions.history ?? []) };
}

export function openImportDialog(file: File): void {
  showOverlay((close) => <ReadImport file={file} onClose={close} />);
}

/** Shown while the file is read, and if that fails. */
function ReadImport({ file, onClose }: ImportProps): JSX.Element {
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    const closing = new AbortController();
    const confirm = (read: Preview): void => {
      if (closing.signal.aborted) return;
      onClose();
      showOverlay((close) => <ConfirmImport file={file} onClose={close} {...read} />);
    };
    preview(file, closing.signal).then(confirm, (error: unknown) => setFailure(describeError(error)));
    return () => closing.abort();
  }, [file]);

  const chooseAnother = async (): Promise<void> => {
    const other = await pickFile();
    if (!other) return;
    onClose();
    openImportDialog(other);
  };
  return (
    <Dialog title={`Import ${file.name}`} width={440} onClose={onClose}>
      <div class="library-form" aria-busy={!failure}>
        {failure ? (
          <Alert>{failure} Nothing was changed.</Alert>
        ) : (
          <p role="status">Reading {formatBytes(file.size)}…</p>
        )}
        <div class="library-form-actions inline">
          <Button onClick={onClose}>Cancel</Button>
          {failure && (
            <Button look="primary" onClick={() => reportFailure(chooseAnother)}>
              Choose another file
            </Button>
          )}
        </div>
      </div>
    </Dialog>
  );
}

function sectionOf({ collections, environments }: Additions): Section {
  if (collections?.length) return 'collections';
  return environments?.length ? 'environments' : 'history';
}

function ConfirmImport({
  file,
  onClose,
  formatName,
  additions,
  report,
  dropped,
}: ImportProps & Preview): JSX.Element {
  const hasHistory = Boolean(additions.history?.length);
  const [toHistory, setToHistory] = useState(dropped === 0);
  const scriptCount = (additions.collections ?? []).reduce((sum, one) => sum + countScripts(one), 0);
  const [runsScripts, setRunsScripts] = useState(false);
  const submit = async (): Promise<void> => {
    const chosen =
      hasHistory && !toHistory ? historyAsCollection(additions, file.name.replace(/\.\w+$/, '')) : additions;
    const collections = chosen.collections?.map((one) => ({ ...one, scriptsAllowed: runsScripts }));
    await storeImport({ ...chosen, collections });
    section.value = sectionOf(chosen);
    // A toast that is shown while the dialog is open would close with it.
    onClose();
    toast(
      `Imported ${describeAdditions(chosen).join('; ')}${hasHistory && toHistory ? ' into history' : ''}`,
    );
  };
  return (
    <FormDialog title={`Import ${file.name}`} submitLabel="Import" onSubmit={submit} onClose={onClose}>
      <p>
        This is {formatName}: <strong>{describeAdditions(additions).join('; ')}</strong>.
      </p>
      {scriptCount > 0 && (
        <div class="interchange-choice">
          <label class="inline">
            <input type="checkbox" checked={runsScripts} onChange={() => setRunsScripts(!runsScripts)} />
            Run scripts
          </label>
          <p class="muted">
            It has {plural(scriptCount, 'script')}. Scripts can read your variables, secrets too, and send
            requests, so allow them only if you trust the file. You can change this later in the collection's
            settings.
          </p>
        </div>
      )}
      {hasHistory && (
        <fieldset class="interchange-choice">
          <legend>Add them to</legend>
          <label class="inline">
            <input type="radio" name="destination" checked={toHistory} onChange={() => setToHistory(true)} />
            History, with their responses
          </label>
          <label class="inline">
            <input
              type="radio"
              name="destination"
              checked={!toHistory}
              onChange={() => setToHistory(false)}
            />
            A new collection
          </label>
        </fieldset>
      )}
      {toHistory && dropped > 0 && (
        <Note>
          History would be over its limit, and lose its oldest {plural(dropped, 'entry', 'entries')}.
        </Note>
      )}
      <ReportList title="Left out or changed" lines={report} />
    </FormDialog>
  );
}
