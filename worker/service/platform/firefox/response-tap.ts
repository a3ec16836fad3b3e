import { concatenate } from '../../../../core/bytes';
import type { Verdict } from '../../../../core/document/recognise';
import type { FromTap } from '../../../../core/messages/firefox';
import { ByteBatches } from './byte-batches';
import type { StreamFilter } from './firefox-api';
import { isHtml, judgeBytes, type Treatment } from './judge-response';

/** Enough for the first screen. The page gets them too, since its content script waits for a first byte. */
const FIRST_BYTES = 1 << 14;
/** With this much held, the response waits, and leaves the processor to the first rows. */
const HELD_BYTES = 1 << 18;
/** The page gets a text up to this size, which is there if the viewer ends. */
const PAGE_BYTES = 5_000_000;

/**
 * The bytes of one navigation. They go to the content script that claims them. A response that proves not to be
 * JSON, or that nobody claims, goes on to the page untouched.
 */
export class ResponseTap {
  private verdict: Verdict;
  /** All that has arrived, until `sendRest`. */
  private held: Uint8Array[] = [];
  private receivedBytes = 0;
  private pageBytes = 0;
  private sentBytes = 0;
  private isFlowing = false;
  private hasEnded = false;
  private isPageCut = false;
  private isOver = false;
  private tell: ((message: FromTap) => void) | undefined;
  private readonly batches = new ByteBatches((bytes) => this.tell?.({ type: 'bytes', bytes }));

  constructor(
    private readonly filter: StreamFilter,
    private treatment: Treatment,
  ) {
    this.verdict = treatment.verdict;
    filter.ondata = ({ data }) => this.receive(new Uint8Array(data));
    // A cut connection also stops normally. The navigation's record tells of it.
    filter.onstop = filter.onerror = () => {
      this.hasEnded = true;
      this.advance();
    };
  }

  get isClaimed(): boolean {
    return this.tell !== undefined;
  }

  /** Whether the page waits for bytes that only a claim or `release` lets through. */
  get isHolding(): boolean {
    return !this.isOver && this.pageBytes < this.receivedBytes;
  }

  /** After a 401 that was answered with a login, the same request has a second response. */
  expect(treatment: Treatment | undefined): void {
    this.treatment = treatment ?? this.treatment;
    this.verdict = treatment?.verdict ?? 'other';
  }

  claim(tell: (message: FromTap) => void): void {
    const wasLetGo = this.isOver && this.verdict !== 'other';
    tell({ type: 'verdict', verdict: wasLetGo ? 'untapped' : this.verdict });
    if (this.isOver) return;
    this.tell = tell;
    this.advance();
  }

  sendRest(): void {
    this.isFlowing = true;
    this.advance();
  }

  /** Gives the page all that it still lacks, and steps out of the way. */
  release(): void {
    this.tell = undefined;
    if (this.isOver) return;
    this.passToPage(Infinity);
    this.finish();
  }

  private get isOpen(): boolean {
    return /transferringdata|suspended/.test(this.filter.status);
  }

  private receive(chunk: Uint8Array): void {
    if (this.isOver) {
      // It was let go before its first byte, when a filter cannot yet be disconnected.
      this.filter.write(chunk);
      return this.filter.disconnect();
    }
    this.held.push(chunk);
    this.receivedBytes += chunk.length;
    this.advance();
  }

  private advance(): void {
    if (this.isOver) return this.finish();
    if (this.verdict === 'unsure') this.judge();
    if (this.verdict === 'other') return this.release();
    if (this.verdict === 'unsure') return this.passToPage(Infinity);

    const limit = this.isFlowing ? Infinity : FIRST_BYTES;
    if (this.tell) this.sendToViewer(limit);
    if (this.isFlowing && this.receivedBytes > PAGE_BYTES) this.cutPage();
    this.passToPage(limit);
    if (this.isFlowing) this.held = [];

    const mustWait = !this.isFlowing && this.receivedBytes > HELD_BYTES;
    if (mustWait && this.filter.status === 'transferringdata') this.filter.suspend();
    if (!mustWait && this.filter.status === 'suspended') this.filter.resume();
    if (!this.hasEnded) return;
    if (this.isOpen && this.pageBytes === this.receivedBytes) this.filter.close();
    if (!this.tell || this.sentBytes < this.receivedBytes) return;
    this.batches.flush();
    this.tell({ type: 'end' });
    this.finish();
  }

  private judge(): void {
    if (this.receivedBytes === 0 && !this.hasEnded) return;
    const verdict = judgeBytes(concatenate(this.held), this.hasEnded, this.treatment.contentType);
    this.verdict = verdict === 'unsure' && this.hasEnded ? 'other' : verdict;
    if (this.verdict !== 'unsure') this.tell?.({ type: 'verdict', verdict: this.verdict });
  }

  /** The held bytes between two offsets of the response. */
  private *between(from: number, to: number): Generator<Uint8Array> {
    let start = this.receivedBytes - this.held.reduce((sum, { length }) => sum + length, 0);
    for (const chunk of this.held) {
      const part = chunk.subarray(Math.max(0, from - start), Math.max(0, to - start));
      if (part.length > 0) yield part;
      start += chunk.length;
    }
  }

  private sendToViewer(limit: number): void {
    for (const part of this.between(this.sentBytes, limit)) {
      this.batches.add(part);
      this.sentBytes += part.length;
    }
  }

  private passToPage(limit: number): void {
    if (this.isPageCut || !this.isOpen) return;
    for (const part of this.between(this.pageBytes, limit)) {
      this.filter.write(part);
      this.pageBytes += part.length;
    }
  }

  /** An HTML page has no one element in which to say that its text is only the start. */
  private cutPage(): void {
    if (this.isPageCut || isHtml(this.treatment.contentType)) return;
    this.isPageCut = true;
    this.tell?.({ type: 'page-cut' });
  }

  private finish(): void {
    this.isOver = true;
    this.held = [];
    if (!this.isOpen) return;
    if (this.hasEnded || this.isPageCut) this.filter.close();
    else this.filter.disconnect();
  }
}
