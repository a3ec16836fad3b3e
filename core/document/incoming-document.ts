import { Findings } from '../json/findings';
import type { JsonIndex } from '../json/json-index';
import { JsonReader } from '../json/json-reader';
import { MAX_BYTES, type ByteOffset } from '../json/tag';
import { charsetOf, isRecordType } from './content-type';
import type { DocumentStatus, Interruption } from './document-status';
import { PageText } from './page-text';
import { TextIntake } from './text-intake';

export interface DocumentFacts {
  contentType?: string;
  expectedBytes?: number;
  /** The encoding that the browser chose, when the body comes as a page's text. */
  pageEncoding?: string;
  /** The page was parsed as HTML, which may have changed it. */
  isAltered?: boolean;
  /** It is read from the disk, so a failure is no dropped connection. */
  isLocal?: boolean;
  /** The encoding that the user chose. */
  encoding?: string;
}

/** A row that is longer than this is tried again only when it has doubled, so that a huge string costs linear time. */
const LONG_ROW = 1 << 16;
const UNKNOWN_LENGTH = 1 << 16;
const TOO_LARGE = 'The document is larger than the limit of 1 GiB. Only what came before the limit is shown.';
const OUT_OF_MEMORY = 'The browser has no memory left for this document. Only the part read so far is shown.';

/** A document from its first byte to its last: decodes, indexes, and says how it is going. */
export class IncomingDocument {
  done = false;
  private readonly intake: TextIntake;
  private readonly pageText: PageText | undefined;
  private reader: JsonReader;
  private findings: Findings;
  private interruption: Interruption | undefined;
  private nextReadAt = 0;
  private lastIndex: JsonIndex;
  private reading = 0;

  constructor(readonly facts: DocumentFacts = {}) {
    const declared = charsetOf(facts.contentType ?? '');
    this.intake = new TextIntake(
      declared,
      Math.min(facts.expectedBytes ?? UNKNOWN_LENGTH, MAX_BYTES),
      facts.encoding,
    );
    if (facts.pageEncoding) this.pageText = new PageText(this.intake, facts.pageEncoding, Boolean(declared));
    this.reader = this.createReader();
    this.findings = new Findings(this.reader);
    this.lastIndex = this.reader.index;
  }

  get index(): JsonIndex {
    return this.reader.index;
  }

  get encoding(): string {
    return this.intake.encodingName;
  }

  /** The browser decoded the page in a way that cannot be undone, so `received` gives other bytes. */
  get lostItsBytes(): boolean {
    return this.pageText?.isUndone === false;
  }

  /** Every value in the index is strict JSON as it stands in the text. */
  get isStrict(): boolean {
    const { index, failure, records, scanner } = this.reader;
    if (failure || this.interruption || records?.badRecords) return false;
    return !index.hasLooseStrings && scanner.tokens.extensions.size === 0;
  }

  /** The text without what stands before and after the JSON. */
  get jsonRange(): [ByteOffset, ByteOffset] {
    const { index, failure, buffer } = this.reader;
    return [
      index.rowCount > 0 ? index.offsets[0]! : 0,
      failure?.code === 'text-after' ? failure.offset : buffer.length,
    ];
  }

  write(chunk: Uint8Array | string): void {
    if (this.done) return;
    const room = MAX_BYTES - this.intake.buffer.length;
    this.withinMemory(() => {
      const fitting = chunk.length > room ? chunk.slice(0, room) : chunk;
      if (this.pageText) this.pageText.write(fitting);
      else if (typeof fitting === 'string') this.intake.writeText(fitting);
      else this.intake.write(fitting);
      if (this.intake.buffer.length >= this.nextReadAt) this.catchUp();
    });
    if (chunk.length > room) this.end({ kind: 'limit', cause: TOO_LARGE });
  }

  /** Indexes all that has arrived, a long row too. For when the bytes pause. */
  catchUp(): void {
    if (this.done) return;
    this.reader.read(false);
    const { pendingBytes } = this.reader;
    this.nextReadAt = pendingBytes > LONG_ROW ? this.intake.buffer.length + pendingBytes : 0;
  }

  end(interruption?: Interruption): void {
    if (this.done) return;
    this.done = true;
    this.interruption = interruption;
    this.withinMemory(() => {
      this.intake.end();
      if (this.intake.buffer !== this.reader.buffer) {
        this.reader = this.createReader();
        this.findings = new Findings(this.reader);
      }
      // A number at the end of a body that broke off may lack digits, so it is not read as whole.
      this.reader.read(!interruption);
    });
  }

  received(): Uint8Array<ArrayBuffer>[] {
    return this.intake.received();
  }

  status(): DocumentStatus {
    const { index, findings } = this;
    if (index !== this.lastIndex) [this.lastIndex, this.reading] = [index, this.reading + 1];
    const encodingNotices = this.intake.remarks().map(({ text, offset }) => ({
      kind: 'encoding' as const,
      text,
      position: offset === undefined ? undefined : findings.positionOf(offset),
    }));
    return {
      done: this.done,
      bytes: this.intake.receivedBytes,
      expectedBytes: this.facts.expectedBytes,
      rowCount: index.rowCount,
      reading: this.reading,
      isRecordList: index.isRecordList,
      isAltered: Boolean(this.facts.isAltered || this.pageText?.isAltered),
      notices: [...encodingNotices, ...findings.notices()],
      faults: findings.faults(),
      interruption: this.interruption,
    };
  }

  private createReader(): JsonReader {
    return new JsonReader(this.intake.buffer, isRecordType(this.facts.contentType ?? ''));
  }

  private withinMemory(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.done = true;
      this.interruption = { kind: 'limit', cause: OUT_OF_MEMORY };
    }
  }
}
