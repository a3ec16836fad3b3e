import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { describeError } from '../../core/describe-error';
import { Button } from './button';
import { Dialog } from './dialog';
import { Alert } from './message';
import './form-dialog.css';

interface FormDialogProps {
  title: string;
  submitLabel: string;
  destructive?: boolean;
  /** The dialog closes when this resolves. If it rejects, the dialog says why and keeps what was typed. */
  onSubmit: () => Promise<unknown>;
  onClose: () => void;
  /** More buttons, before the one that submits. */
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export function FormDialog(props: FormDialogProps): JSX.Element {
  const { title, submitLabel, destructive, onSubmit, onClose, actions, children } = props;
  const form = useRef<HTMLFormElement>(null);
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();
  useLayoutEffect(() => {
    form.current?.querySelector('input')?.select();
    // With no field, the focus would be on "Close", and Enter would give the dialog up.
    if (!destructive && !form.current?.querySelector('input, textarea, select'))
      form.current?.querySelector<HTMLElement>('[type=submit]')?.focus();
  }, []);

  // A sandboxed page fires no `submit`, but does click the button for Enter.
  const submit = (event: Event): void => {
    event.preventDefault();
    if (busy || !form.current?.reportValidity()) return;
    setBusy(true);
    onSubmit().then(onClose, (error: unknown) => {
      setFailure(describeError(error));
      setBusy(false);
    });
  };
  return (
    <Dialog title={title} width={440} onClose={onClose}>
      <form ref={form} class="library-form" aria-busy={busy} onSubmit={submit}>
        {children}
        {failure && <Alert>{failure}</Alert>}
        <div class="library-form-actions inline">
          <Button onClick={onClose}>Cancel</Button>
          {actions}
          <Button type="submit" look={destructive ? 'danger' : 'primary'} disabled={busy} onClick={submit}>
            {submitLabel}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

interface NameFieldProps {
  label?: string;
  value: string;
  onInput: (value: string) => void;
}

export function NameField({ label = 'Name', value, onInput }: NameFieldProps): JSX.Element {
  return (
    <label>
      {label}
      <input
        class="field"
        required
        pattern=".*\S.*"
        title="A name cannot be blank."
        value={value}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}
