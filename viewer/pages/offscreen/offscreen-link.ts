import type { FeedMessage, FromDocumentWorker, ToDocumentWorker } from '../../../core/messages/document';
import { hostChannel, OFFSCREEN_PORT } from '../../../core/messages/page';
import type { DocumentFacts } from '../../../core/document/incoming-document';
import { describeError } from '../../../core/describe-error';
import type { LinkFactory } from '../../document/state/connection/worker-link';
import { connect } from '../../platform/connect';
import { overRuntimePort, type Packet } from '../../platform/port-codec';
import { openPort } from '../../platform/ports';

/** A port cannot cross to the offscreen document, so what it carries does. */
export type ToOffscreen =
  | ToDocumentWorker
  | { type: 'open-feed'; facts: DocumentFacts }
  | { type: 'feed'; message: FeedMessage | Blob };

async function withBlobBody(message: ToDocumentWorker): Promise<ToDocumentWorker> {
  if (message.type !== 'open' || message.body instanceof MessagePort) return message;
  return { ...message, body: await new Response(message.body).blob() };
}

/** For a page whose sandbox forbids workers: the document's worker runs in the offscreen document. */
export const linkToOffscreenWorker: LinkFactory = (hear) => {
  const opening = connect(hostChannel)
    .openOffscreen()
    .then(() => {
      const port = openPort<Packet, Packet>(OFFSCREEN_PORT);
      port.onClose((cause) => hear({ type: 'crash', cause }));
      return { port, send: overRuntimePort<ToOffscreen, FromDocumentWorker>(port, hear) };
    });
  const whenOpen = (act: (opened: Awaited<typeof opening>) => void): void =>
    void opening.then(act, (error: unknown) => hear({ type: 'crash', cause: describeError(error) }));

  return {
    post: (message) =>
      whenOpen(({ send }) => {
        if (message.type !== 'open' || !(message.body instanceof MessagePort))
          return send(withBlobBody(message));
        send({ type: 'open-feed', facts: message.facts });
        const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
        // A page's text is UTF-8, and travels fastest as text. A response's true bytes may be anything.
        const carry = (bytes: Uint8Array): string | Blob =>
          message.facts.pageEncoding
            ? decoder.decode(bytes, { stream: true })
            : new Blob([bytes as BlobPart]);
        message.body.onmessage = ({ data }: MessageEvent<FeedMessage>) =>
          send({ type: 'feed', message: ArrayBuffer.isView(data) ? carry(data) : data });
      }),
    close: () => whenOpen(({ port }) => port.close()),
  };
};
