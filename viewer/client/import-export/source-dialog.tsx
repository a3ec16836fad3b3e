import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button } from '../../ui/button';
import { pickFile } from '../../ui/files';
import { FormDialog } from '../../ui/form-dialog';
import { showOverlay } from '../../ui/overlay';
import { reportFailure } from '../../ui/toast';
import { fetchFile } from './fetch-file';
import { openImportDialog } from './import-dialog';

export interface SourceQuestion {
  title: string;
  url?: string;
  /** The collection that the description is to update. */
  updates?: string;
}

const IS_URL = /^\s*[^\s{["'<]\S*\s*$/;

function SourceDialog({
  title,
  url = '',
  updates,
  onClose,
}: SourceQuestion & { onClose: () => void }): JSX.Element {
  const [text, setText] = useState(url);
  const [closing] = useState(() => new AbortController());
  useEffect(() => () => closing.abort(), []);
  const isUrl = IS_URL.test(text);

  const read = (file: File, from?: string): void => {
    onClose();
    openImportDialog({ file, url: from }, updates);
  };
  const submit = async (): Promise<void> => {
    const fetched = isUrl ? await fetchFile(text, true, closing.signal) : undefined;
    read(fetched?.file ?? new File([text], ''), fetched?.url);
  };
  // Straight to the reader: a text area takes seconds to lay out a few megabytes.
  const readAtOnce = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (!pasted.trim() || IS_URL.test(pasted)) return;
    event.preventDefault();
    read(new File([pasted], ''));
  };
  const submitByEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !isUrl || !(event.target instanceof HTMLTextAreaElement)) return;
    event.preventDefault();
    event.target.form?.requestSubmit();
  };
  const chooseFile = async (): Promise<void> => {
    const file = await pickFile();
    if (file) read(file);
  };
  return (
    <FormDialog
      title={title}
      submitLabel={isUrl ? 'Fetch' : 'Read'}
      onSubmit={submit}
      onClose={onClose}
      actions={<Button onClick={() => reportFailure(chooseFile)}>Choose a file…</Button>}
    >
      <textarea
        class="field code"
        rows={4}
        required
        aria-label="URL or text"
        placeholder={'https://api.example.com/openapi.json\nor paste the text of a file'}
        spellcheck={false}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
        onPaste={readAtOnce}
        onKeyDown={submitByEnter}
      />
      <p class="muted">You see what it holds before anything is stored.</p>
    </FormDialog>
  );
}

export function askForSource(question: SourceQuestion): void {
  showOverlay((close) => <SourceDialog {...question} onClose={close} />);
}
