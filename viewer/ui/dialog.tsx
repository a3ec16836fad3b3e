import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from './button';
import './overlay.css';

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
  actions?: ComponentChildren;
  width?: number;
}

/** A modal dialog, open while it is rendered. `showOverlay` opens one from outside a component. */
export function Dialog({ title, onClose, children, actions, width = 560 }: DialogProps): JSX.Element {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // `autofocus` is ignored in a cross-origin frame, which the viewer is.
    dialog?.querySelector<HTMLElement>('.dialog-body :is(input, textarea, select)')?.focus();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      class="dialog"
      style={{ '--dialog-width': `${width}px` }}
      aria-label={title}
      onClose={(event) => event.currentTarget.isConnected && onClose()}
    >
      <div class="dialog-title inline">
        <h2 class="grow truncate">{title}</h2>
        <IconButton icon="close" label="Close" onClick={onClose} />
      </div>
      <div class="dialog-body column">{children}</div>
      {actions && <div class="dialog-actions inline">{actions}</div>}
    </dialog>
  );
}
