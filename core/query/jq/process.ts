import { loadJq, type Jq } from 'jq-wasm';
import { ByteBuffer } from '../../json/byte-buffer';
import { COMMA, LINE_FEED } from '../../json/byte-codes';
import { free } from '../../json/grow';
import type { JqEnd, JqJob, JqNews } from './job';

/** jq-wasm's minified names for WASI's `fd_read` and `fd_write`. They go with its exact version. */
const [IMPORTS, READ, WRITE] = ['a', 'h', 'd'];
const STDERR = 2;
const KEPT_STDERR_BYTES = 1 << 12;
const ERROR_START = 'jq: error';
const NEWS_EVERY_MS = 50;
/** Looking at the clock costs more than a read or a write. */
const CALLS_A_LOOK = 16;
const decoder = new TextDecoder();

class OutputIsFull extends Error {}

/** The standard streams of one run. */
class Streams {
  readonly stderr = new ByteBuffer();
  errorCount = 0;
  /** Starts with a comma, and has one in place of each line's end. */
  private values = new ByteBuffer();
  private wholeBytes = 0;
  private count = 0;
  private bytesWritten = 0;
  private bytesRead = 0;
  private readOfPiece = 0;
  private calls = 0;
  private nextNewsAt = 0;

  constructor(
    private readonly job: JqJob,
    private readonly tell: (news: JqNews) => void,
  ) {
    this.values.appendByte(COMMA);
  }

  read(into: Uint8Array): number {
    const { input } = this.job;
    for (; input[0]?.length === this.readOfPiece; this.readOfPiece = 0) free(input.shift()!);
    const bytes = input[0]?.subarray(this.readOfPiece, this.readOfPiece + into.length) ?? [];
    into.set(bytes);
    this.readOfPiece += bytes.length;
    this.bytesRead += bytes.length;
    this.tellIfDue();
    return bytes.length;
  }

  write(bytes: Uint8Array): void {
    const { values, job } = this;
    const start = values.length;
    values.append(bytes);
    for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) {
      values.bytes[(this.wholeBytes = start + at)] = COMMA;
      if (++this.count > job.mostValues) throw new OutputIsFull();
    }
    if ((this.bytesWritten += bytes.length) > job.mostBytes) throw new OutputIsFull();
    this.tellIfDue();
  }

  writeError(bytes: Uint8Array): void {
    if (decoder.decode(bytes.subarray(0, ERROR_START.length)) === ERROR_START) this.errorCount++;
    this.stderr.append(bytes.subarray(0, KEPT_STDERR_BYTES - this.stderr.length));
  }

  tellNews(): void {
    const { values, wholeBytes, count, bytesRead } = this;
    const whole = values.bytes.slice(0, wholeBytes);
    if (wholeBytes > 0) {
      values.bytes.copyWithin(0, wholeBytes, values.length);
      values.length -= wholeBytes;
      this.wholeBytes = 0;
    }
    this.tell({ values: whole, count, bytesRead });
  }

  private tellIfDue(): void {
    if (++this.calls % CALLS_A_LOOK !== 0 || performance.now() < this.nextNewsAt) return;
    this.tellNews();
    this.nextNewsAt = performance.now() + NEWS_EVERY_MS;
  }
}

/**
 * jq with streams of our own. The package's take one string in, give one string out at the end, and move a byte
 * at a time.
 */
export class JqProcess {
  private jq!: Jq;
  private memory!: WebAssembly.Memory;
  private streams!: Streams;

  static async start(module: WebAssembly.Module): Promise<JqProcess> {
    const process = new JqProcess();
    process.jq = await loadJq({
      instantiateWasm(imports, onSuccess) {
        const system = { ...imports[IMPORTS], [READ]: process.read, [WRITE]: process.write };
        const instance = new WebAssembly.Instance(module, { [IMPORTS]: system });
        process.memory = Object.values(instance.exports).find((one) => one instanceof WebAssembly.Memory)!;
        onSuccess(instance, module);
      },
    });
    return process;
  }

  /** Throws if jq runs out of memory or stack. After that, or an end that `isCut`, the process is of no use. */
  run(job: JqJob, tell: (news: JqNews) => void): JqEnd {
    const streams = (this.streams = new Streams(job, tell));
    const flags = ['--compact-output', '--unbuffered', ...(job.readsInputs ? ['--null-input'] : [])];
    let [exitCode, isCut] = [0, false];
    try {
      // The space keeps a filter that starts with a minus from being read as an option.
      ({ exitCode } = this.jq.raw('', ` ${job.filter}`, flags));
    } catch (error) {
      if (!(error instanceof OutputIsFull)) throw error;
      isCut = true;
    }
    streams.tellNews();
    return { exitCode, isCut, stderr: streams.stderr.text().trim(), errorCount: streams.errorCount };
  }

  private readonly read = (_: number, list: number, length: number, result: number): number =>
    this.transfer(list, length, result, (bytes) => this.streams.read(bytes));

  private readonly write = (file: number, list: number, length: number, result: number): number =>
    this.transfer(list, length, result, (bytes) => {
      if (file === STDERR) this.streams.writeError(bytes);
      else this.streams.write(bytes);
      return bytes.length;
    });

  /** `list` holds pairs of address and length. The bytes moved are stored at `result`. */
  private transfer(
    list: number,
    length: number,
    result: number,
    move: (bytes: Uint8Array) => number,
  ): number {
    const { buffer } = this.memory;
    const words = new Uint32Array(buffer);
    let total = 0;
    for (let at = list / 4; at < list / 4 + 2 * length; at += 2) {
      const size = words[at + 1]!;
      const moved = size && move(new Uint8Array(buffer, words[at], size));
      total += moved;
      if (moved < size) break;
    }
    words[result / 4] = total;
    return 0;
  }
}
