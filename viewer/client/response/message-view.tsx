import type { ComponentChild, JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { formatBytes, formatCount } from '../../../core/format-quantity';
import { bodyKind } from '../../../core/http/body-kind';
import { openDocument } from '../../document/state/connection/open-document';
import { DocumentView } from '../../document/view/document-view';
import { Button, IconButton } from '../../ui/button';
import { saveFile } from '../../ui/files';
import { EmptyState } from '../../ui/message';
import { useEscape } from '../../ui/use-escape';
import type { Message } from './message-log';
import { TextView } from './text-view';

function MessageTree({
  text,
  name,
  title,
}: {
  text: string;
  name: string;
  title: ComponentChild;
}): JSX.Element {
  const document = useMemo(() => openDocument({ body: text, name }), []);
  useEffect(() => () => document.close(), []);
  return <DocumentView document={document} toolbarEnd={title} />;
}

function messageContent({ data, number }: Message, title: ComponentChild): ComponentChild {
  const name = `message-${number}`;
  const isText = typeof data === 'string';
  if (isText && bodyKind('', new TextEncoder().encode(data)) === 'json')
    return <MessageTree text={data} name={name} title={title} />;
  return (
    <>
      <div class="bar message-title">{title}</div>
      {isText ? (
        <TextView blob={new Blob([data])} language="plain" />
      ) : (
        <EmptyState
          title="A binary message"
          actions={<Button onClick={() => saveFile(data, `${name}.bin`)}>Save message</Button>}
        >
          {formatBytes(data.size)}
        </EmptyState>
      )}
    </>
  );
}

/** One message of an event stream or socket: a tree if it is JSON. */
export function MessageView({ message, onClose }: { message: Message; onClose: () => void }): JSX.Element {
  const content = useMemo(() => {
    const title = (
      <>
        <span class="muted">Message {formatCount(message.number)}</span>
        <IconButton icon="close" label="Close message" onClick={onClose} />
      </>
    );
    return messageContent(message, title);
  }, [message, onClose]);
  return (
    <div ref={useEscape<HTMLDivElement>(onClose)} class="message-body column">
      {content}
    </div>
  );
}
