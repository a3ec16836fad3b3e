import type { ByteBuffer } from './byte-buffer';
import type { JsonIndex } from './json-index';
import type { ByteOffset, NodeId } from './tag';
import { MEMORY_BYTES, MOST_ROWS, OFFSETS, OPEN, PADDING, STOP, TAGS, WINDOW } from './kernel-layout';

const PAGE_BYTES = 1 << 16;
/** Below this many rows, a loop is quicker than two views and two block copies. */
const FEW_ROWS = 64;

/** Stands for all bytes that equal `expected` once the `ignored` bits are set. */
export interface Probe {
  ignored: number;
  expected: number;
}

interface Exports {
  findEnds(
    start: number,
    lastStart: number,
    gap: number,
    ...probes: [number, number, number, number]
  ): number;
  markWindow(length: number): void;
  readRows(
    start: number,
    windowOffset: ByteOffset,
    depth: number,
    room: number,
    outerCloser: number,
    startsWithComma: number,
  ): number;
}

/**
 * Runs `kernel.wasm.ts` on a window that slides over a document. The copies in and out cost little, and spare
 * documents from living in WebAssembly memory, which can neither shrink nor be freed at once.
 */
export class Kernel {
  private readonly exports: Exports;
  private readonly text: Uint8Array;
  private readonly offsets: Uint32Array;
  private readonly tags: Uint32Array;
  private readonly open: Int32Array;
  private readonly result: Int32Array;
  /** Whose bytes are in the window. Not the buffer itself, which would outlive its document here. */
  private bufferId = -1;
  private windowStart: ByteOffset = 0;
  private windowEnd: ByteOffset = 0;
  private isMarked = false;

  constructor(module: WebAssembly.Module) {
    const pages = Math.ceil(MEMORY_BYTES / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.exports = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Exports;
    this.text = new Uint8Array(memory.buffer, 0, WINDOW + PADDING);
    this.offsets = new Uint32Array(memory.buffer, OFFSETS, MOST_ROWS);
    this.tags = new Uint32Array(memory.buffer, TAGS, MOST_ROWS);
    this.open = new Int32Array(memory.buffer, OPEN, MOST_ROWS);
    this.result = new Int32Array(memory.buffer, STOP, 2);
  }

  /** After the last row that was read. */
  get stop(): ByteOffset {
    return this.windowStart + this.result[0]!;
  }

  /** How many of the rows that were read opened a container which is still open. */
  get openCount(): number {
    return this.result[1]!;
  }

  /** Counted from the first row that was read. */
  openerAt(height: number): NodeId {
    return this.open[height]!;
  }

  /** Returns how many rows it read. `read-rows.wasm.ts` explains the arguments. */
  readRows(
    buffer: ByteBuffer,
    at: ByteOffset,
    depth: number,
    room: number,
    closer: number,
    expectsComma: boolean,
  ): number {
    this.slideTo(buffer, at, at);
    const { windowStart } = this;
    if (!this.isMarked) this.exports.markWindow(this.windowEnd - windowStart);
    this.isMarked = true;
    return this.exports.readRows(at - windowStart, windowStart, depth, room, closer, Number(expectsComma));
  }

  copyRows({ offsets, tags }: JsonIndex, first: NodeId, count: number): void {
    if (count >= FEW_ROWS) {
      offsets.set(this.offsets.subarray(0, count), first);
      return tags.set(this.tags.subarray(0, count), first);
    }
    for (let row = 0; row < count; row++) {
      offsets[first + row] = this.offsets[row]!;
      tags[first + row] = this.tags[row]!;
    }
  }

  /**
   * The first place from `start` to `lastStart` where `first` fits, and `last` fits `gap` bytes further on.
   * Otherwise `lastStart + 1`. All of those bytes must be in the buffer.
   */
  findEnds(
    buffer: ByteBuffer,
    start: ByteOffset,
    lastStart: ByteOffset,
    gap: number,
    first: Probe,
    last: Probe,
  ): ByteOffset {
    for (let at = start; at <= lastStart;) {
      this.slideTo(buffer, at, at + gap);
      const { windowStart } = this;
      const limit = Math.min(lastStart, this.windowEnd - 1 - gap) - windowStart;
      const found = this.exports.findEnds(
        at - windowStart,
        limit,
        gap,
        first.ignored,
        first.expected,
        last.ignored,
        last.expected,
      );
      if (found <= limit) return windowStart + found;
      at = windowStart + limit + 1;
    }
    return lastStart + 1;
  }

  /** Moves the window to `start`, unless it holds the bytes from there to `last`. */
  private slideTo(buffer: ByteBuffer, start: ByteOffset, last: ByteOffset): void {
    if (buffer.id === this.bufferId && start >= this.windowStart && last < this.windowEnd) return;
    const bytes = buffer.bytes.subarray(start, Math.min(buffer.length, start + WINDOW));
    this.text.set(bytes);
    this.text.fill(0, bytes.length, bytes.length + PADDING);
    this.isMarked = false;
    this.bufferId = buffer.id;
    this.windowStart = start;
    this.windowEnd = start + bytes.length;
  }
}

let installed: Kernel | undefined;

export const installedKernel = (): Kernel | undefined => installed;

/** From now on, every scanner in this thread uses the compiled kernel; with `undefined`, none does. */
export function installKernel(module: WebAssembly.Module | undefined): void {
  installed = module && new Kernel(module);
}
