import type { ComponentChildren, JSX } from 'preact';
import { Icon } from './icon';

interface MessageProps {
  children: ComponentChildren;
  /** Buttons that offer a way on. */
  actions?: ComponentChildren;
}

function Message({ role, children, actions }: MessageProps & { role: 'alert' | 'note' }): JSX.Element {
  return (
    <div class="message" role={role}>
      <Icon name={role === 'alert' ? 'alert' : 'info'} />
      <div class="message-text">{children}</div>
      {actions && <div class="inline message-actions">{actions}</div>}
    </div>
  );
}

/** Something failed. */
export function Alert(props: MessageProps): JSX.Element {
  return <Message role="alert" {...props} />;
}

/** Something was skipped, repaired or guessed. */
export function Note(props: MessageProps): JSX.Element {
  return <Message role="note" {...props} />;
}

/** Fills a pane that has nothing to show: says why, and what to do next. */
export function EmptyState({ title, children, actions }: MessageProps & { title: string }): JSX.Element {
  return (
    <div class="empty-state">
      <strong>{title}</strong>
      <div>{children}</div>
      {actions && <div class="inline">{actions}</div>}
    </div>
  );
}
