import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FormDialog } from '../../ui/form-dialog';
import { saveFile } from '../../ui/files';
import { showOverlay } from '../../ui/overlay';
import { formatDay } from '../../ui/format-moment';
import { createBackup } from './create-backup';

function BackupDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [withSecrets, setWithSecrets] = useState(false);
  const save = async (): Promise<void> =>
    saveFile(await createBackup(withSecrets), `verbatim-json-backup-${formatDay(Date.now())}.json`);
  return (
    <FormDialog title="Back up everything" submitLabel="Save backup" onSubmit={save} onClose={onClose}>
      <p>One file with your collections, environments, history, site rules and settings.</p>
      <label class="inline">
        <input type="checkbox" checked={withSecrets} onChange={() => setWithSecrets(!withSecrets)} />
        Include secrets
      </label>
      <p class="muted">
        The file is not encrypted. A token that was typed into a request or a rule, and not kept in a secret
        variable, is always included, unless it is that of OAuth 2.0.
      </p>
    </FormDialog>
  );
}

export function backUp(): void {
  showOverlay((close) => <BackupDialog onClose={close} />);
}
