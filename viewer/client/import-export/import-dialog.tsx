import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { describeError } from '../../../core/describe-error';
import { formatBytes } from '../../../core/format-quantity';
import type { ImportOrder } from '../../../core/messages/jobs';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { pickFile } from '../../ui/files';
import { Alert } from '../../ui/message';
import { showOverlay } from '../../ui/overlay';
import { reportFailure } from '../../ui/toast';
import { findEarlierImports } from './api-update';
import { ConfirmImport, titleOf, type Preview } from './confirm-import';
import { readInWorker } from './read-in-worker';
import { countDropped } from './store-import';

interface ReadImportProps {
  order: ImportOrder;
  updates?: string;
  onClose: () => void;
}

async function preview({ order, updates }: ReadImportProps, signal: AbortSignal): Promise<Preview> {
  const imported = await readInWorker(order, signal);
  return {
    read: { order, imported, failures: new Map() },
    dropped: await countDropped(imported.additions.history ?? []),
    earlier: await findEarlierImports(imported.additions, updates),
  };
}

/** `updates` is the collection that the user wants a description to update. */
export function openImportDialog(order: ImportOrder, updates?: string): void {
  showOverlay((close) => <ReadImport order={order} updates={updates} onClose={close} />);
}

/** Shown while the file is read, and if that fails. */
function ReadImport(props: ReadImportProps): JSX.Element {
  const { order, updates, onClose } = props;
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    const closing = new AbortController();
    const confirm = (read: Preview): void => {
      if (closing.signal.aborted) return;
      onClose();
      showOverlay((close) => <ConfirmImport onClose={close} {...read} />);
    };
    preview(props, closing.signal).then(confirm, (error: unknown) => setFailure(describeError(error)));
    return () => closing.abort();
  }, [order]);

  const chooseAnother = async (): Promise<void> => {
    const file = await pickFile();
    if (!file) return;
    onClose();
    openImportDialog({ file }, updates);
  };
  return (
    <Dialog title={titleOf(order.file)} width={440} onClose={onClose}>
      <div class="library-form" aria-busy={!failure}>
        {failure ? (
          <Alert>{failure} Nothing was changed.</Alert>
        ) : (
          <p role="status">Reading {formatBytes(order.file.size)}…</p>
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
