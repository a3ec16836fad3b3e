import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FormDialog, NameField } from './form-dialog';
import { showOverlay } from './overlay';

interface NameQuestion {
  title: string;
  submitLabel: string;
  suggestion: string;
  use: (name: string) => Promise<unknown>;
}

function NameDialog({ suggestion, use, ...dialog }: NameQuestion & { onClose: () => void }): JSX.Element {
  const [name, setName] = useState(suggestion);
  return (
    <FormDialog {...dialog} onSubmit={() => use(name.trim())}>
      <NameField value={name} onInput={setName} />
    </FormDialog>
  );
}

export function askName(question: NameQuestion): void {
  showOverlay((close) => <NameDialog {...question} onClose={close} />);
}
