import type { JSX } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import { formatBytes, formatCount } from '../../../core/format-quantity';
import { Icon } from '../../ui/icon';
import { EmptyState, Note } from '../../ui/message';
import { VirtualList } from '../../ui/virtual-list';
import type { Message, MessageLog } from './message-log';
import { MessageView } from './message-view';

const ROW_HEIGHT = 24;
const PREVIEW_LENGTH = 300;

const clockTime = (at: number): string =>
  `${new Date(at).toTimeString().slice(0, 8)}.${String(at % 1000).padStart(3, '0')}`;

/** Follows the newest message until one is chosen, which then opens below. */
export function MessageList({ log, isOpen }: { log: MessageLog; isOpen: boolean }): JSX.Element {
  const messages = log.messages.value;
  const [selected, select] = useState<Message>();
  // The same function each time, so that a new message does not redraw the open one.
  const close = useCallback(() => select(undefined), []);
  const dropped = (messages[0]?.number ?? 1) - 1;
  const at = selected ? selected.number - dropped - 1 : messages.length - 1;
  if (messages.length === 0)
    return isOpen ? (
      <EmptyState title="Connected">Messages appear here as they come.</EmptyState>
    ) : (
      <EmptyState title="No messages">The connection ended before any came.</EmptyState>
    );

  const onKeyDown = (event: KeyboardEvent): void => {
    const targets: Record<string, number> = {
      ArrowUp: at - 1,
      ArrowDown: at + 1,
      Enter: at,
      Home: 0,
      End: Infinity,
    };
    const target = targets[event.key];
    if (target === undefined || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    select(messages[Math.max(0, Math.min(messages.length - 1, target))]);
  };
  const renderRow = (message: Message): JSX.Element => (
    <div
      key={message.number}
      class={`message-row inline ${message.direction}`}
      role="option"
      aria-selected={message === selected}
      onClick={() => select(message)}
    >
      <Icon name={message.direction === 'sent' ? 'upload' : 'download'} />
      <span class="visually-hidden">{message.direction}</span>
      {message.label && <span class="badge">{message.label}</span>}
      <code class="grow truncate">
        {typeof message.data === 'string'
          ? message.data.slice(0, PREVIEW_LENGTH)
          : `Binary, ${formatBytes(message.data.size)}`}
      </code>
      <time class="muted">{clockTime(message.at)}</time>
    </div>
  );
  return (
    <>
      {dropped > 0 && <Note>The oldest {formatCount(dropped)} messages were dropped to save memory.</Note>}
      <VirtualList
        key="list"
        label="Messages"
        role="listbox"
        items={messages}
        rowHeight={ROW_HEIGHT}
        renderRow={renderRow}
        revealed={at}
        onKeyDown={onKeyDown}
      />
      {selected && <MessageView key={selected.number} message={selected} onClose={close} />}
    </>
  );
}
