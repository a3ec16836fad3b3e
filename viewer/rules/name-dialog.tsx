import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FormDialog, NameField } from '../library/form-dialog';
import { showOverlay } from '../ui/overlay';

interface NameDialogProps {
  title: string;
  submitLabel: string;
  name: string;
  save: (name: string) => Promise<unknown>;
}

function NameDialog({
  name: initial,
  save,
  ...dialog
}: NameDialogProps & { onClose: () => void }): JSX.Element {
  const [name, setName] = useState(initial);
  return (
    <FormDialog {...dialog} onSubmit={() => save(name.trim())}>
      <NameField value={name} onInput={setName} />
    </FormDialog>
  );
}

export function askForName(props: NameDialogProps): void {
  showOverlay((close) => <NameDialog {...props} onClose={close} />);
}
