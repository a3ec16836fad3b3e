import type { ComponentChild, ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatBytes } from '../../core/format-quantity';
import type { Exchange } from '../../core/http/exchange';
import { findHeader } from '../../core/http/find-header';
import { responseFileName } from '../../core/http/response-file-name';
import type { OpenDocument } from '../document/open-document';
import { DocumentView } from '../shell/document-view';
import { Button, IconButton } from '../ui/button';
import { saveFile } from '../ui/files';
import { openMenu } from '../ui/menu';
import { Alert, EmptyState, Note } from '../ui/message';
import { ImageView } from './image-view';
import { MessageComposer } from './message-composer';
import { MessageList } from './message-list';
import { mockEntry } from './mock-entry';
import { bodyOf, sizeOf, type ResponseContent, type ShownResponse } from './response-content';
import { ResponseDetails } from './response-details';
import './response.css';
import { StatusChip } from './status-chip';
import { TextView } from './text-view';

interface ResponseViewProps {
  shown: ShownResponse;
  /** What the "Changes" view compares with. */
  previous?: OpenDocument;
  toolbarEnd?: ComponentChildren;
  banner?: ComponentChildren;
  /** The narrow toolbar beside a page's editor has no room for the status's reason. */
  brief?: boolean;
}

function contentView(
  content: Exclude<ResponseContent, { kind: 'json' }>,
  exchange: Exchange,
): ComponentChild {
  const isOpen = exchange.totalMs === undefined;
  switch (content.kind) {
    case 'not-kept':
      return (
        <EmptyState title="The body was not kept">
          Its status and headers are above. Send the request again to read it.
        </EmptyState>
      );
    case 'empty':
      return <EmptyState title="The response has no body">Click the status to read its headers.</EmptyState>;
    case 'binary':
      return (
        <EmptyState title="A binary response">
          {formatBytes(content.blob.value.size)} that cannot be shown as text. Save it to open it elsewhere.
        </EmptyState>
      );
    case 'image':
      return isOpen ? (
        <EmptyState title="Receiving the image">It is shown once it is whole.</EmptyState>
      ) : (
        <ImageView blob={content.blob.value} />
      );
    case 'events':
      return <MessageList log={content.log} isOpen={isOpen} />;
    case 'socket':
      return (
        <>
          {content.closing.value && <Note>{content.closing.value}</Note>}
          <MessageList key="list" log={content.log} isOpen={isOpen} />
          <MessageComposer
            key="composer"
            post={content.post}
            isOpen={isOpen}
            literalBraces={exchange.request.literalBraces}
          />
        </>
      );
    default:
      return <TextView blob={content.blob.value} language={content.kind} />;
  }
}

/** A response of any kind, under its status chip. */
export function ResponseView({
  shown,
  previous,
  toolbarEnd,
  banner,
  brief,
}: ResponseViewProps): JSX.Element | null {
  const [expanded, setExpanded] = useState(false);
  const { content } = shown;
  const exchange = shown.exchange.value;
  const { response: head, totalMs, failure } = exchange;
  if (!head) return null;

  const figures = { bytes: sizeOf(shown), totalMs };
  const chip = (
    <StatusChip
      {...figures}
      status={head.status}
      reason={brief ? undefined : head.reason}
      expanded={expanded}
      onToggle={() => setExpanded(!expanded)}
    />
  );
  const banners = (
    <>
      {banner}
      {expanded && <ResponseDetails {...figures} head={head} onClose={() => setExpanded(false)} />}
    </>
  );
  const canMock = content.kind !== 'socket' && content.kind !== 'not-kept';
  const read = async (): Promise<{ exchange: Exchange; body?: Blob }> => ({
    exchange,
    body: await bodyOf(content),
  });
  const menu = canMock ? [mockEntry(read, totalMs !== undefined)] : [];
  if (content.kind === 'json')
    return (
      <DocumentView
        key={content.document}
        document={content.document}
        previous={previous}
        toolbarEnd={[chip, toolbarEnd]}
        banner={banners}
        menu={menu}
      />
    );

  const blob = 'blob' in content ? content.blob.value : undefined;
  return (
    <div key={content} class="column grow">
      <div class="bar">
        <code class="muted grow truncate response-type">
          {content.kind === 'socket' ? 'WebSocket' : findHeader(head.headers, 'content-type')}
        </code>
        {chip}
        {blob && blob.size > 0 && (
          <Button icon="download" onClick={() => saveFile(blob, responseFileName(head))}>
            Save response
          </Button>
        )}
        {toolbarEnd}
        {menu.length > 0 && (
          <IconButton
            icon="more"
            label="Response actions"
            aria-haspopup="menu"
            onClick={({ currentTarget }) => openMenu('Response actions', menu, currentTarget)}
          />
        )}
      </div>
      {banners}
      {failure && <Alert>{failure}</Alert>}
      {contentView(content, exchange)}
    </div>
  );
}
