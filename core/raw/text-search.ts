import type { ByteBuffer } from '../json/byte-buffer';
import type { ByteOffset } from '../json/tag';
import { MatchList } from '../search/match-list';
import type { SearchQuery } from '../search/search-query';
import type { Mark } from '../tree/row';
import { countBelow } from '../count-below';
import type { TextPiece } from './find-in-text';

const BYTES_A_STEP = 1 << 20;
/** How far a match may reach past the end of a step. */
const LOOK_AHEAD = 1 << 14;
const LOOK_BEHIND = 256;

export type PieceFinder = (piece: TextPiece) => number[] | Promise<number[]>;

/** One query's matches in a plain text, which may still grow. */
export class TextSearch {
  /** The match that the user is at, counted from 0. */
  current = -1;
  private readonly starts = new MatchList();
  private readonly ends = new MatchList();
  private nextStart = 0;
  private seenBytes = 0;

  constructor(
    readonly text: ByteBuffer,
    private readonly query: SearchQuery,
    private readonly find: PieceFinder,
  ) {}

  get count(): number {
    return this.starts.count;
  }

  get isCaughtUp(): boolean {
    return this.seenBytes === this.text.length;
  }

  async step(): Promise<void> {
    if (this.isCaughtUp) return;
    const { text, query, nextStart } = this;
    const start = text.characterStart(Math.max(0, nextStart - LOOK_BEHIND));
    const end = text.characterStart(Math.min(text.length, nextStart + BYTES_A_STEP + LOOK_AHEAD));
    // The last bytes are searched again in the next step, in case more text completes a match there.
    const sure = text.characterStart(Math.max(nextStart, end - LOOK_AHEAD));
    const to = end === text.length ? end : sure;
    const bytes = text.bytes.subarray(start, end);
    const found = await this.find({ bytes, from: nextStart - start, to: to - start, query });
    found.forEach((offset, at) => (at % 2 === 0 ? this.starts : this.ends).add(start + offset));
    this.nextStart = Math.max(sure, start + (found.at(-1) ?? 0));
    this.seenBytes = end;
  }

  countBefore(offset: ByteOffset): number {
    return countBelow(this.starts.view(), offset);
  }

  startOf(position: number): ByteOffset | undefined {
    return this.starts.view()[position];
  }

  /** The matches that touch a range, as places in that range's text. */
  marksIn(start: ByteOffset, end: ByteOffset): Mark[] {
    const [starts, ends] = [this.starts.view(), this.ends.view()];
    const marks: Mark[] = [];
    let [passed, place] = [start, 0];
    const placeOf = (offset: ByteOffset): number => {
      const next = Math.max(passed, Math.min(offset, end));
      place += this.text.text(passed, next).length;
      passed = next;
      return place;
    };
    for (let at = countBelow(ends, start + 1); at < starts.length && starts[at]! < end; at++)
      marks.push({ start: placeOf(starts[at]!), end: placeOf(ends[at]!), isCurrent: at === this.current });
    return marks;
  }
}
