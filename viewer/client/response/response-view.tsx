import { useSignal, type Signal } from '@preact/signals';
import type { ComponentChild, ComponentChildren, JSX } from 'preact';
import { formatBytes } from '../../../core/format-quantity';
import type { Exchange } from '../../../core/http/exchange';
import { findHeader } from '../../../core/http/find-header';
import { responseFileName } from '../../../core/http/response-file-name';
import type { OpenDocument } from '../../document/state/connection/open-document';
import { DocumentView } from '../../document/view/document-view';
import { IconButton } from '../../ui/button';
import { saveFile } from '../../ui/files';
import { MenuButton } from '../../ui/menu-button';
import { Alert, EmptyState, Note } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import { useShortcut } from '../../ui/use-shortcut';
import { ImageView } from './image-view';
import { MessageComposer } from './message-composer';
import { MessageList } from './message-list';
import { PdfView } from './pdf-view';
import { responseActions } from './response-actions';
import { bodyOf, sizeOf, type ResponseContent, type ShownResponse } from './response-content';
import { ResponseDetails } from './response-details';
import './response.css';
import { StatusChip } from './status-chip';
import { TextView } from './text-view';

interface ResponseViewProps {
  shown: ShownResponse;
  showsDetails: Signal<boolean>;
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
    case 'pdf':
      return <PdfView blob={content.blob.value} isWhole={!isOpen} />;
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

/** Its own component, so that the size can count up without the body being drawn again. */
function ResponseChip({ shown, showsDetails, brief }: ResponseViewProps): JSX.Element | undefined {
  const { response, totalMs } = shown.exchange.value;
  return (
    response && (
      <StatusChip
        status={response.status}
        reason={brief ? undefined : response.reason}
        bytes={sizeOf(shown)}
        totalMs={totalMs}
        expanded={showsDetails.value}
        onToggle={() => (showsDetails.value = !showsDetails.value)}
      />
    )
  );
}

function SaveButton({ content, name }: { content: ResponseContent; name: string }): JSX.Element | false {
  const save = async (): Promise<void> => {
    const body = await bodyOf(content);
    if (!body?.size) throw new Error('This response has no body to save.');
    saveFile(body, name);
  };
  // Left to the browser, the key would save the page's first response. In the workbench it saves the request.
  useShortcut('Mod+s', save, true);
  const hasBytes = 'blob' in content && content.blob.value.size > 0;
  return hasBytes && <IconButton icon="download" label="Save response" onClick={() => reportFailure(save)} />;
}

function Details({ shown, showsDetails }: ResponseViewProps): JSX.Element | null {
  const { response, totalMs } = shown.exchange.value;
  if (!response || !showsDetails.value) return null;
  return (
    <ResponseDetails
      head={response}
      bytes={sizeOf(shown)}
      totalMs={totalMs}
      onClose={() => (showsDetails.value = false)}
    />
  );
}

/**
 * A response of any kind, under its status chip. It is a function and not a component so that JSON
 * goes into the `DocumentView` already on screen, which keeps its view, search and place.
 */
export function responseView(props: ResponseViewProps): JSX.Element | null {
  const { shown, previous, toolbarEnd, banner } = props;
  const { content } = shown;
  const exchange = shown.exchange.value;
  const { response: head, totalMs, failure } = exchange;
  if (!head) return null;

  const chip = <ResponseChip {...props} />;
  const banners = [banner, <Details {...props} />];
  const hasBody = content.kind !== 'socket' && content.kind !== 'not-kept';
  const read = async (): Promise<{ exchange: Exchange; body?: Blob }> => ({
    exchange,
    body: await bodyOf(content),
  });
  const menu = hasBody ? responseActions.map((action) => action(read, totalMs !== undefined)) : [];
  if (content.kind === 'json')
    return (
      <DocumentView
        document={content.document}
        previous={previous}
        toolbarEnd={[chip, toolbarEnd]}
        banner={banners}
        menu={menu}
      />
    );

  return (
    <div key={content} class="column grow">
      <div class="bar">
        <code class="muted grow truncate response-type">
          {content.kind === 'socket' ? 'WebSocket' : findHeader(head.headers, 'content-type')?.split(';')[0]}
        </code>
        {chip}
        <SaveButton content={content} name={responseFileName(head)} />
        {toolbarEnd}
        {menu.length > 0 && <MenuButton label="Response actions" entries={() => menu} />}
      </div>
      {banners}
      {failure && <Alert>{failure}</Alert>}
      {contentView(content, exchange)}
    </div>
  );
}

export function ResponseView(props: Omit<ResponseViewProps, 'showsDetails'>): JSX.Element | null {
  return responseView({ ...props, showsDetails: useSignal(false) });
}
