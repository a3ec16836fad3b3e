import { fromBase64 } from '../../core/http/base64';
import type { Port } from './ports';

/** A runtime port carries only JSON, and at most 64 MiB a message. A Blob goes ahead in pieces. */
export type Packet = { piece: string } | { message: unknown };

const PIECE_BYTES = 3 << 20;
const BLOB_MARK = '$blob';

interface BlobMark {
  [BLOB_MARK]: number;
  type: string;
}

const isBlobMark = (value: object): value is BlobMark => BLOB_MARK in value;

/** Firefox lets no content script read the bytes that a Blob gives. */
function base64Of(blob: Blob): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(blob);
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve((reader.result as string).replace(/^[^,]*,/, ''));
    reader.onerror = () => reject(new Error(reader.error?.message));
  });
}

function mapLeaves(value: unknown, replace: (leaf: object) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const replaced = replace(value);
  if (replaced) return replaced;
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, replace));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapLeaves(item, replace)]));
}

/** Sends and receives messages that hold Blobs over a runtime port, in order. Returns the way to send. */
export function overRuntimePort<Outgoing, Incoming>(
  port: Port<Packet, Packet>,
  hear: (message: Incoming) => void,
): (message: Outgoing | Promise<Outgoing>) => void {
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  port.onMessage((packet) => {
    if ('piece' in packet) return void pieces.push(fromBase64(packet.piece));
    const restore = (leaf: object): unknown =>
      isBlobMark(leaf) && new Blob(pieces.splice(0, leaf[BLOB_MARK]), { type: leaf.type });
    hear(mapLeaves(packet.message, restore) as Incoming);
  });

  async function send(outgoing: Outgoing): Promise<void> {
    const blobs: Blob[] = [];
    const mark = (leaf: object): BlobMark | undefined => {
      if (!(leaf instanceof Blob)) return undefined;
      blobs.push(leaf);
      return { [BLOB_MARK]: Math.ceil(leaf.size / PIECE_BYTES), type: leaf.type };
    };
    const message = mapLeaves(outgoing, mark);
    for (const blob of blobs)
      for (let at = 0; at < blob.size; at += PIECE_BYTES)
        port.post({ piece: await base64Of(blob.slice(at, at + PIECE_BYTES)) });
    port.post({ message });
  }

  let sending = Promise.resolve();
  // Sending fails only on a port that has closed, which its owner hears of.
  return (outgoing) => void (sending = sending.then(async () => send(await outgoing)).catch(() => undefined));
}
