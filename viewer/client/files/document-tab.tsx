import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { typeOfFile } from '../../../core/document/content-type';
import { formatBytes } from '../../../core/format-quantity';
import { openDocument, type DocumentSource } from '../../document/state/connection/open-document';
import { whenDone } from '../../document/state/connection/when-done';
import { DocumentView } from '../../document/view/document-view';
import { Button } from '../../ui/button';
import { Note } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import { canImport, importOrRestore } from '../backup/import-or-restore';
import { openTab } from '../tabs/open-tabs';
import { gunzip, isGzip } from './gunzip';

export function openDocumentTab(title: string, source: DocumentSource, file?: File): void {
  const document = openDocument({ ...source, isLocal: true });
  const importable = signal<File>();
  if (file)
    reportFailure(async () => {
      // Looking into the file must not delay its rows.
      await whenDone(document);
      if (await canImport(file)) importable.value = file;
    });
  const Size = (): JSX.Element => <span class="badge">{formatBytes(document.status.value.bytes)}</span>;
  openTab({
    id: crypto.randomUUID(),
    title,
    mark: { icon: 'file' },
    render: () => (
      <DocumentView
        document={document}
        toolbarEnd={<Size />}
        banner={
          importable.value && (
            <Note
              actions={<Button onClick={() => reportFailure(() => importOrRestore(file))}>Import it</Button>}
            >
              This holds requests or variables that the workbench can use.
            </Note>
          )
        }
      />
    ),
    close: () => document.close(),
  });
}

/** A gzip file is known by its first bytes, whatever its name. No file is ever read whole here. */
async function openFile(file: File): Promise<void> {
  const packed = await isGzip(file).catch((cause: unknown) => {
    throw new Error(`"${file.name}" cannot be read. It may be a folder, or may have been moved.`, { cause });
  });
  const name = packed ? file.name.replace(/\.gz$/i, '') : file.name;
  const contentType = typeOfFile(name);
  if (packed) openDocumentTab(file.name, { name, contentType, body: gunzip(file) });
  else openDocumentTab(name, { name, contentType, body: file, expectedBytes: file.size }, file);
}

let pasteCount = 0;

export function openText(text: string): void {
  const number = ++pasteCount > 1 ? ` ${pasteCount}` : '';
  openDocumentTab(
    `Pasted text${number}`,
    { name: `pasted${number.replace(' ', '-')}.json`, body: text },
    new File([text], ''),
  );
}

export function openFiles(files: Iterable<File>): void {
  const all = [...files];
  reportFailure(async () => {
    for (const file of all) await openFile(file);
  });
}
