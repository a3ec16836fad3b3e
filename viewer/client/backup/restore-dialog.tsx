import { plural } from '../../../core/format-quantity';
import type { BackupSummary } from '../../../core/saved/backup';
import { FormDialog } from '../../ui/form-dialog';
import { callLibrary } from '../saved/library-client';
import { pickFile } from '../../ui/files';
import { showOverlay } from '../../ui/overlay';
import { toast } from '../../ui/toast';
import { formatDay } from '../../ui/format-moment';

function listContents(summary: BackupSummary): string[] {
  return [
    `${plural(summary.collections, 'collection')} with ${plural(summary.requests, 'request')}`,
    `${plural(summary.environments, 'environment')}, ${summary.includesSecrets ? 'with' : 'without'} secrets`,
    plural(summary.history, 'history entry', 'history entries'),
    plural(summary.records, 'profile of site rules', 'profiles of site rules'),
    ...(summary.hasSettings ? ['Settings'] : []),
  ];
}

/** Says what a backup holds, and restores it if the user agrees. Without a file, it asks for one. */
export async function restoreBackup(given?: File): Promise<void> {
  const file = given ?? (await pickFile());
  if (!file) return;
  const summary = await callLibrary((library, lend) => library.inspectBackup(lend(file)));
  showOverlay((close) => {
    const restore = async (): Promise<void> => {
      await callLibrary((library, lend) => library.restoreBackup(lend(file)));
      close();
      toast('Backup restored');
    };
    return (
      <FormDialog title="Restore a backup" submitLabel="Restore" onSubmit={restore} onClose={close}>
        <p>
          <strong>{file.name}</strong> was made on {formatDay(Date.parse(summary.createdAt))}, and holds:
        </p>
        <ul>
          {listContents(summary).map((line) => (
            <li>{line}</li>
          ))}
        </ul>
        <p class="muted">
          What is in the backup goes back to how it was then, and its site rules take effect. Everything else
          stays.
        </p>
      </FormDialog>
    );
  });
}
