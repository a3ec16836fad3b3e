import type { ReadonlySignal, Signal } from '@preact/signals';
import type { BodyKind } from '../../../core/http/body-kind';
import type { Exchange } from '../../../core/http/exchange';
import type { OpenDocument } from '../../document/state/connection/open-document';
import type { MessageLog } from './message-log';

/** A response's body, in the form that its view needs. */
export type ResponseContent =
  | { kind: 'json'; document: OpenDocument }
  | { kind: 'events'; log: MessageLog; blob: ReadonlySignal<Blob> }
  | {
      kind: 'socket';
      log: MessageLog;
      post: (text: string) => void;
      closing: ReadonlySignal<string | undefined>;
    }
  | { kind: Exclude<BodyKind, 'json'>; blob: ReadonlySignal<Blob> }
  | { kind: 'not-kept' };

export interface ShownResponse {
  /** Gains its total time, and any failure, when the body ends. */
  exchange: Signal<Exchange>;
  content: ResponseContent;
}

/** The bytes received so far. */
export async function bodyOf(content: ResponseContent): Promise<Blob | undefined> {
  if (content.kind === 'json') return content.document.blob();
  return 'blob' in content ? content.blob.value : undefined;
}

export function sizeOf({ exchange, content }: ShownResponse): number | undefined {
  const soFar =
    content.kind === 'json'
      ? content.document.status.value.bytes
      : 'blob' in content
        ? content.blob.value.size
        : undefined;
  return exchange.value.bodyBytes ?? soFar;
}
