import { describeError } from '../../core/describe-error';
import { IncomingDocument, type DocumentFacts } from '../../core/document/incoming-document';
import { ByteBuffer } from '../../core/json/byte-buffer';
import { dispatch, type CallMessage, type Reply } from '../../core/messages/channel';
import {
  HEARTBEAT_MS,
  type DocumentBody,
  type DocumentId,
  type FromDocumentWorker,
  type Heartbeat,
  type OpenStream,
  type ToDocumentWorker,
} from '../../core/messages/document';
import { buffersToMove } from '../../core/messages/moved';
import { treeChannel } from '../../core/messages/tree';
import { NestedPort, readFromPort, type StreamMessage } from '../../core/port-stream';
import type { CallContext } from './engine/call-context';
import { HostedDocument } from './engine/hosted-document';
import { runInSlices } from './engine/slices';
import { treeFeature } from './tree-feature';

const documents = new Map<DocumentId, HostedDocument>();
const calls = new Map<number, AbortController>();
let nextDocumentId = 0;

const post = (message: FromDocumentWorker | Heartbeat | StreamMessage, transfer: Transferable[] = []): void =>
  postMessage(message, { transfer });
const bodyPort = new NestedPort(post);

function open(body: DocumentBody | Uint8Array, facts: DocumentFacts): DocumentId {
  const id = nextDocumentId++;
  const knownBytes = body instanceof Blob ? body.size : body instanceof Uint8Array ? body.length : undefined;
  const content = new IncomingDocument({ ...facts, expectedBytes: knownBytes ?? facts.expectedBytes });
  const document = new HostedDocument(content, (status) => post({ type: 'status', document: id, status }));
  documents.set(id, document);
  void document.read(body);
  return id;
}

function documentById(id: DocumentId): HostedDocument {
  const document = documents.get(id);
  if (!document) throw new Error('That document is closed.');
  return document;
}

/** The tree is needed for first rows, so it alone is not a feature that loads later. */
async function featureFor(channel: string): Promise<object> {
  if (channel === treeChannel.name) return treeFeature;
  const loaded = (await import(`./features/${channel}.ts`)) as { default: object };
  return loaded.default;
}

async function answer(id: number, document: DocumentId, message: CallMessage): Promise<Reply> {
  const cancel = new AbortController();
  const { signal } = cancel;
  const report = (fraction: number): void => post({ type: 'progress', id, fraction });
  calls.set(id, cancel);
  try {
    const context: CallContext = {
      document: documentById(document),
      signal,
      run: (work) => runInSlices(work, signal, report),
      report,
      addDocument: (json, contentType, encoding) =>
        open(json instanceof ByteBuffer ? json.view() : json, { contentType, encoding }),
      documentById,
    };
    return await dispatch(await featureFor(message.channel), context, message);
  } catch (error) {
    return { ok: false, error: describeError(error) };
  } finally {
    calls.delete(id);
  }
}

onmessage = ({ data }: MessageEvent<ToDocumentWorker | OpenStream | StreamMessage>) => {
  if (data.type === 'open') open(data.body, data.facts);
  else if (data.type === 'open-stream') open(readFromPort(bodyPort), data.facts);
  else if (data.type === 'stream') bodyPort.hear(data);
  else if (data.type === 'cancel') calls.get(data.id)?.abort();
  else if (data.type === 'close') {
    documents.get(data.document)?.end();
    documents.delete(data.document);
  } else
    void answer(data.id, data.document, data.message).then((reply) =>
      post({ type: 'reply', id: data.id, reply }, reply.ok ? buffersToMove([reply.value]) : []),
    );
};

let token: string | undefined;
setInterval(
  () => post({ type: 'heartbeat', token: (token ??= URL.createObjectURL(new Blob())) }),
  HEARTBEAT_MS,
);
