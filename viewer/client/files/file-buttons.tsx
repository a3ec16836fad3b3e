import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { FormDialog } from '../../ui/form-dialog';
import { Button } from '../../ui/button';
import { showOverlay } from '../../ui/overlay';
import { openFiles, openText } from './document-tab';

function PasteDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [text, setText] = useState('');
  // Straight to the reader: a text area takes seconds to lay out a few megabytes.
  const openAtOnce = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData('text/plain');
    if (text || !pasted) return;
    event.preventDefault();
    onClose();
    openText(pasted);
  };
  return (
    <FormDialog
      title="Paste text"
      submitLabel="Open"
      onSubmit={() => Promise.resolve(openText(text))}
      onClose={onClose}
    >
      <textarea
        class="field code"
        rows={8}
        required
        aria-label="JSON text"
        placeholder="Paste or type JSON or JSON Lines"
        spellcheck={false}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
        onPaste={openAtOnce}
      />
    </FormDialog>
  );
}

export function FileButtons(): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button
        icon="file"
        title="Open a JSON or .gz file, or drop one on this page"
        onClick={() => input.current?.click()}
      >
        Open file
      </Button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          openFiles(currentTarget.files ?? []);
          currentTarget.value = '';
        }}
      />
      <Button
        look="quiet"
        icon="copy"
        onClick={() => showOverlay((close) => <PasteDialog onClose={close} />)}
      >
        Paste text
      </Button>
    </>
  );
}
