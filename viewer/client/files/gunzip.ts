// Not fflate: it ignores the checksum, so it reads a damaged file as whole, with wrong values.

/** Small enough that even a slice of zeros, which grows a thousandfold, does not hold up the page for long. */
const SLICE_BYTES = 32 * 1024;
/** Each read is a round trip to the browser's process. */
const READ_BYTES = 32 * SLICE_BYTES;
/** A member begins with the two marks of gzip and the number of its one method. */
const MEMBER_START = [0x1f, 0x8b, 0x08];
/** A member ends with the size of its content, modulo 2³². */
const SIZE_BYTES = 4;

const startsMember = (bytes: Uint8Array, at: number): boolean =>
  MEMBER_START.every((byte, offset) => bytes[at + offset] === byte);

export async function isGzip(file: Blob): Promise<boolean> {
  return startsMember(new Uint8Array(await file.slice(0, MEMBER_START.length).arrayBuffer()), 0);
}

interface Piece {
  bytes: Uint8Array<ArrayBuffer>;
  /** If a member may begin right after these bytes: the size that the present one would then have. */
  endsAtSize?: number;
}

/** The file, cut wherever its bytes look like the start of a member. */
async function* piecesOf(file: Blob): AsyncGenerator<Piece> {
  for (let offset = 0; offset < file.size; offset += READ_BYTES) {
    const before = Math.min(offset, SIZE_BYTES);
    const buffer = await file.slice(offset - before, offset + READ_BYTES + MEMBER_START.length).arrayBuffer();
    const bytes = new Uint8Array(buffer);
    const end = Math.min(bytes.length, before + READ_BYTES);
    let from = before;
    for (let at = bytes.indexOf(0x1f, SIZE_BYTES); at >= 0 && at < end; at = bytes.indexOf(0x1f, at + 1)) {
      if (!startsMember(bytes, at)) continue;
      yield {
        bytes: bytes.subarray(from, at),
        endsAtSize: new DataView(buffer).getUint32(at - SIZE_BYTES, true),
      };
      from = at;
    }
    yield { bytes: bytes.subarray(from, end) };
  }
}

/** Unpacks the next member into `sink`. Resolves with whether another follows. */
async function unpackMember(
  pieces: AsyncGenerator<Piece>,
  sink: WritableStreamDefaultWriter<Uint8Array>,
): Promise<boolean> {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  let size = 0;

  async function drain(): Promise<void> {
    for await (const chunk of readable) {
      size += chunk.length;
      await sink.write(chunk);
    }
  }

  async function feed(): Promise<boolean> {
    let next = await pieces.next();
    for (; !next.done; next = await pieces.next()) {
      const { bytes, endsAtSize } = next.value;
      for (let at = 0; at < bytes.length; at += SLICE_BYTES)
        await writer.write(bytes.subarray(at, at + SLICE_BYTES));
      // A write waits until all earlier output was read. So `size` is exact, and a failure discards nothing.
      await writer.write(new Uint8Array());
      if (endsAtSize === size % 2 ** 32) break;
    }
    await writer.close();
    return !next.done;
  }

  const [more] = await Promise.all([feed(), drain()]);
  return more;
}

/** The content of a gzip file. Joined files (`cat a.gz b.gz`) have several members; the browser reads only one. */
export function gunzip(file: Blob): ReadableStream<Uint8Array> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const sink = writable.getWriter();
  async function unpackAll(): Promise<void> {
    const pieces = piecesOf(file);
    while (await unpackMember(pieces, sink));
    await sink.close();
  }
  unpackAll().catch((cause: unknown) =>
    sink
      .abort(new Error('The gzip file is damaged or cut short, so the document is incomplete.', { cause }))
      .catch(() => undefined),
  );
  return readable;
}
