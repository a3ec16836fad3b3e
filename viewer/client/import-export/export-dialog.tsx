import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Exported } from '../../../core/import-export/reading/exported';
import type { ReportLine } from '../../../core/import-export/reading/report';
import { FormDialog } from '../../ui/form-dialog';
import { saveFile } from '../../ui/files';
import { Note } from '../../ui/message';
import { ReportList } from './report-list';

export interface ExportJob {
  title: string;
  /** A sentence on what the file will be. */
  summary: string;
  /** Shown once "Include secrets" is on. */
  secretsNote?: string;
  /** The programs that the file can be written for, if they differ. */
  readers?: Record<string, string>;
  write: (includeSecrets: boolean, reader?: string) => Promise<Exported>;
}

/** Writes the file at once, so that what it leaves out is known before it is saved. */
export function ExportDialog({
  title,
  summary,
  secretsNote,
  readers,
  write,
  onClose,
}: ExportJob & { onClose: () => void }): JSX.Element {
  const [includeSecrets, setIncludeSecrets] = useState(false);
  const [report, setReport] = useState<readonly ReportLine[]>();
  const [reader, setReader] = useState(readers && Object.keys(readers)[0]);
  const writing = useMemo(() => write(includeSecrets, reader), [includeSecrets, reader]);
  useEffect(() => {
    let isCurrent = true;
    setReport(undefined);
    // A failure is shown when the user saves.
    writing.then(
      (exported) => isCurrent && setReport(exported.report),
      () => setReport([]),
    );
    return () => void (isCurrent = false);
  }, [writing]);

  const save = async (): Promise<void> => {
    const { content, fileName } = await writing;
    saveFile(content, fileName);
  };
  return (
    <FormDialog title={title} submitLabel="Export" onSubmit={save} onClose={onClose}>
      <p>{summary}</p>
      {readers && (
        <fieldset class="interchange-choice">
          <legend>Write it for</legend>
          {Object.entries(readers).map(([id, name]) => (
            <label class="inline">
              <input type="radio" name="reader" checked={id === reader} onChange={() => setReader(id)} />
              {name}
            </label>
          ))}
        </fieldset>
      )}
      <label class="inline interchange-switch">
        <input
          type="checkbox"
          checked={includeSecrets}
          onChange={(event) => setIncludeSecrets(event.currentTarget.checked)}
        />
        Include secrets
      </label>
      {includeSecrets && (
        <Note>Anyone who gets the file can read its passwords and tokens. {secretsNote}</Note>
      )}
      {report ? (
        <ReportList title="Left out or changed" lines={report} />
      ) : (
        <p class="muted" role="status">
          Writing the file…
        </p>
      )}
    </FormDialog>
  );
}
