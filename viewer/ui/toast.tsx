import type { ReadonlySignal } from '@preact/signals';
import { describeError } from '../../core/describe-error';
import { Button, IconButton } from './button';
import { showOverlay } from './overlay';

interface ToastOptions {
  action?: { label: string; run: () => unknown };
  /** A failure is announced as an alert. */
  failed?: boolean;
  /** Stays until it is closed or replaced. Failures always do. */
  lasting?: boolean;
}

const BRIEF_MS = 2200;
const WITH_ACTION_MS = 10_000;

let closeCurrent: (() => void) | undefined;

/** Says what just happened, in place of any earlier toast. Returns a function that closes it. */
export function toast(
  text: string | ReadonlySignal<string>,
  { action, failed, lasting = failed }: ToastOptions = {},
): () => void {
  closeCurrent?.();
  const close = showOverlay((remove) => (
    <div
      class="toast"
      popover="manual"
      role={failed ? 'alert' : undefined}
      aria-live={failed ? undefined : 'polite'}
      ref={(element) => element?.showPopover()}
    >
      <span>{text}</span>
      {action && (
        <Button
          onClick={() => {
            remove();
            reportFailure(action.run);
          }}
        >
          {action.label}
        </Button>
      )}
      {failed && <IconButton icon="close" label="Dismiss" onClick={remove} />}
    </div>
  ));
  if (!lasting) setTimeout(close, action ? WITH_ACTION_MS : BRIEF_MS);
  closeCurrent = close;
  return close;
}

/** Runs a user's action and shows why it failed, if it does. A cancelled action is no failure. */
export function reportFailure(action: () => unknown): void {
  new Promise((resolve) => resolve(action())).catch((error: unknown) => {
    const cancelled = error instanceof DOMException && error.name === 'AbortError';
    if (!cancelled) toast(describeError(error), { failed: true });
  });
}
