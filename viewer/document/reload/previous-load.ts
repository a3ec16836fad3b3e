import { signal } from '@preact/signals';
import { fromBase64, toBase64 } from '../../../core/http/base64';
import { diffChannel } from '../../../core/messages/diff';
import { keepingChannel, LARGEST_KEPT_LOAD, type Load } from '../../../core/messages/keeping';
import { connect } from '../../platform/connect';
import type { OpenDocument } from '../state/connection/open-document';

/** What this page's URL gave the last time that it was loaded. */
export const previousLoad = signal<Load | null>(null);
let isSwapped = false;

const through = (blob: Blob, stream: GenericTransformStream): Promise<ArrayBuffer> =>
  new Response(blob.stream().pipeThrough(stream)).arrayBuffer();

async function pack(document: OpenDocument): Promise<Load> {
  const text = await document.use(diffChannel).text();
  const packed = toBase64(new Uint8Array(await through(text, new CompressionStream('gzip'))));
  return { packed, type: text.type, loadedAt: Math.round(performance.timeOrigin) };
}

export async function unpack({ packed, type }: Load): Promise<Blob> {
  return new Blob([await through(new Blob([fromBase64(packed)]), new DecompressionStream('gzip'))], { type });
}

/** Keeps a complete document for the next load, and learns of the last one. Only a page's first call counts. */
export async function swapLoad(document: OpenDocument): Promise<void> {
  const { bytes, rowCount, faults, interruption, isAltered } = document.status.peek();
  // What cannot be compared leaves the last good load where it is.
  if (isSwapped || isAltered || interruption || faults.length > 0 || rowCount === 0) return;
  const load = bytes > LARGEST_KEPT_LOAD ? null : await pack(document);
  if (isSwapped) return;
  isSwapped = true;
  previousLoad.value = await connect(keepingChannel).swapLoad(load);
}
