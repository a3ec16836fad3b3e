import { callHost } from './host';

export function viewOf(source: ArrayBuffer | ArrayBufferView): Uint8Array {
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
}

export class TextEncoder {
  readonly encoding = 'utf-8';

  encode(text = ''): Uint8Array {
    return Uint8Array.from(callHost<number[]>('encode', String(text)));
  }
}

export class TextDecoder {
  constructor(readonly encoding = 'utf-8') {}

  decode(source: ArrayBuffer | ArrayBufferView = new ArrayBuffer(0)): string {
    return callHost('decode', this.encoding, Array.from(viewOf(source)));
  }
}

type BlobPart = string | ArrayBuffer | ArrayBufferView | Blob;

export class Blob {
  readonly type: string;
  readonly #bytes: Uint8Array;

  constructor(parts: BlobPart[] = [], { type = '' } = {}) {
    const bytesOf = (part: BlobPart): Uint8Array =>
      typeof part === 'string'
        ? new TextEncoder().encode(part)
        : part instanceof Blob
          ? part.#bytes
          : viewOf(part);
    this.#bytes = Uint8Array.from(parts.flatMap((part) => Array.from(bytesOf(part))));
    this.type = type;
  }

  get size(): number {
    return this.#bytes.length;
  }

  arrayBuffer(): Promise<ArrayBuffer> {
    return Promise.resolve(this.#bytes.slice().buffer);
  }

  text(): Promise<string> {
    return Promise.resolve(new TextDecoder().decode(this.#bytes));
  }
}

export class File extends Blob {
  constructor(
    parts: BlobPart[],
    readonly name: string,
    options?: { type?: string },
  ) {
    super(parts, options);
  }
}
