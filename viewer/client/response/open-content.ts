import { signal, type ReadonlySignal } from '@preact/signals';
import { createParser } from 'eventsource-parser';
import { bodyKind, isEventStream } from '../../../core/http/body-kind';
import type { ResponseHead } from '../../../core/http/exchange';
import { findHeader } from '../../../core/http/find-header';
import { promptCollection } from '../../../core/prompt-collection';
import { openDocument } from '../../document/state/connection/open-document';
import { whenDone } from '../../document/state/connection/when-done';
import { MessageLog } from './message-log';
import type { ResponseContent } from './response-content';

type Chunks = ReadableStream<Uint8Array>;

export interface OpenedContent {
  content: ResponseContent;
  /** Resolves once the content has taken in all of the body, or all that came before a failure. */
  filled: Promise<void>;
}

const SHOW_EVERY_MS = 200;
/** An event stream can run for days. This much of it can be saved. */
const KEPT_EVENT_BYTES = 50_000_000;

/** Reads the first chunk, and gives back a stream that still starts with it. */
async function peek(body: Chunks): Promise<{ start: Uint8Array; whole: Chunks }> {
  const reader = body.getReader();
  const first = reader.read();
  let next: typeof first | undefined = first;
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    const { value } = await (next ?? reader.read());
    next = undefined;
    if (value) return controller.enqueue(value);
    controller.close();
  };
  const start = (await first.catch(() => undefined))?.value ?? new Uint8Array();
  return {
    start,
    whole: new ReadableStream({ pull, cancel: (why) => reader.cancel(why) }, { highWaterMark: 0 }),
  };
}

/** Gathers a body into a growing blob, which the browser may keep on disk. */
function gather(
  body: Chunks,
  type: string,
  onChunk?: (chunk: Uint8Array) => void,
  limit = Infinity,
): { blob: ReadonlySignal<Blob>; filled: Promise<void> } {
  const blob = signal(new Blob([], { type }));
  let waiting: Uint8Array<ArrayBuffer>[] = [];
  const show = (): void => {
    if (waiting.length > 0 && blob.value.size < limit)
      blob.value = new Blob([blob.value, ...waiting], { type });
    waiting = [];
  };
  const write = (chunk: Uint8Array): void => {
    onChunk?.(chunk);
    if (waiting.push(chunk.slice()) === 1) setTimeout(show, SHOW_EVERY_MS);
  };
  const end = (): void => {
    show();
    promptCollection(blob.value.size);
  };
  // The exchange reports a body that failed; what did arrive is still shown.
  return { blob, filled: body.pipeTo(new WritableStream({ write })).then(end, end) };
}

function openEvents(body: Chunks, type: string): OpenedContent {
  const log = new MessageLog();
  const decoder = new TextDecoder();
  const parser = createParser({
    onEvent: ({ event, id, data }) =>
      log.add('received', data, [event, id && `#${id}`].filter(Boolean).join(' ')),
  });
  const feed = (chunk: Uint8Array): void => parser.feed(decoder.decode(chunk, { stream: true }));
  const { blob, filled } = gather(body, type, feed, KEPT_EVENT_BYTES);
  return { content: { kind: 'events', log, blob }, filled };
}

/** Starts a body flowing into the view that suits it. */
export async function openContent(head: ResponseHead, body: Chunks): Promise<OpenedContent> {
  const contentType = findHeader(head.headers, 'content-type') ?? '';
  // Its first event may be a long time coming.
  if (isEventStream(contentType)) return openEvents(body, contentType);
  const { start, whole } = await peek(body);
  const kind = bodyKind(contentType, start);
  if (kind !== 'json') {
    const { blob, filled } = gather(whole, contentType);
    return { content: { kind, blob }, filled };
  }
  const length = !findHeader(head.headers, 'content-encoding') && findHeader(head.headers, 'content-length');
  const expectedBytes = Number(length) || undefined;
  const document = openDocument({ body: whole, name: head.url, contentType, expectedBytes });
  return { content: { kind, document }, filled: whenDone(document) };
}
