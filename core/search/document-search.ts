import { Kind, type NodeId } from '../json/tag';
import { BitSet } from '../tree/bit-set';
import { Folds } from '../tree/folds';
import { SHOWN_CHARACTERS, type Mark, type Part, type RowText } from '../tree/row';
import type { RowOrder } from '../tree/row-order';
import { cutPoint, partRange, partText } from '../tree/row-text';
import type { Filter, TreeModel } from '../tree/tree-model';
import type { Work } from '../work';
import type { Finder } from './find-matches';
import { findSpot, MatchList, nodeOfSpot, spotOf, type Spot } from './match-list';
import { eachMatch, patternOf, type SearchQuery } from './search-query';

const BYTES_A_STEP = 1 << 20;
const MATCHES_A_STEP = 1 << 14;
/** Characters shown before a match that lies deep in a long string. */
const LEAD_IN = 40;
const LONG_TEXT = 1 << 16;
/** In one key or value, around the current match. */
const MOST_MARKS = 2000;

/** One query's matches in one document: finds them step by step, and marks them in the tree. */
export class DocumentSearch {
  readonly matches = new MatchList();
  private readonly pattern: RegExp;
  private searchedRows = 0;
  private current: { spot: Spot; ordinal: number } | undefined;
  private inViewOrder: { order: RowOrder; spots: Uint32Array } | undefined;
  private readonly longTexts = new Map<Spot, RowText>();

  constructor(
    private readonly model: TreeModel,
    query: SearchQuery,
    private readonly find: Finder,
  ) {
    this.pattern = patternOf(query);
  }

  get isCaughtUp(): boolean {
    return this.searchedRows >= this.model.index.rowCount;
  }

  async step(): Promise<void> {
    const { index } = this.model;
    const from = this.searchedRows;
    if (this.isCaughtUp) return;
    this.searchedRows = index.rowAtOffset(index.offsets[from]! + BYTES_A_STEP, from) + 1;
    await this.find(from, this.searchedRows, this.matches);
  }

  /** Makes the match at this place in the tree's order the current one, and gives its node. */
  choose(position: number): NodeId {
    const { order } = this.model;
    const spots = this.spotsInViewOrder();
    const shown = spots[position];
    if (shown === undefined) return -1;
    const node = order.nodeAt(nodeOfSpot(shown));
    if (this.current) this.longTexts.delete(this.current.spot);
    this.current = { spot: node * 2 + (shown & 1), ordinal: position - findSpot(spots, shown) };
    this.longTexts.delete(this.current.spot);
    return node;
  }

  mark(node: NodeId, part: Part, longest = SHOWN_CHARACTERS): RowText | undefined {
    const spot = spotOf(node, part);
    if (findSpot(this.matches.view(), spot) < 0) return undefined;
    const marked = this.longTexts.get(spot) ?? this.markText(node, part, longest);
    if ((marked.fullBytes ?? 0) > LONG_TEXT) this.longTexts.set(spot, marked);
    return marked;
  }

  /** Keeps the matching rows and their ancestors. A matching container with no match inside stays, folded. */
  *filter(): Work<Filter> {
    const { index } = this.model;
    const kept = new BitSet();
    const folds = new Folds(null);
    const spots = this.matches.view().slice();
    for (let at = 0; at < spots.length; at++) {
      if (at % MATCHES_A_STEP === 0) yield at / spots.length;
      const node = nodeOfSpot(spots[at]!);
      const end = index.after(node);
      for (let inner = node; inner >= 0 && !kept.has(inner); inner = index.parent(inner)) {
        kept.set(inner);
        const last = index.after(inner) - 1;
        if (index.kind(last) === Kind.Close && index.depth(last) === index.depth(inner)) kept.set(last);
      }
      if (end === node + 1 || nodeOfSpot(spots[at + 1] ?? end * 2) < end) continue;
      for (let row = node; row < end; row++) kept.set(row);
      folds.set(node, index.depth(node), true);
    }
    return { kept, folds };
  }

  private spotsInViewOrder(): Uint32Array {
    const { order, index } = this.model;
    const spots = this.matches.view();
    if (order.rows === index) return spots;
    if (this.inViewOrder?.order !== order || this.inViewOrder.spots.length !== spots.length)
      this.inViewOrder = {
        order,
        spots: spots.map((spot) => order.rowOf(nodeOfSpot(spot)) * 2 + (spot & 1)).sort(),
      };
    return this.inViewOrder.spots;
  }

  /** Runs the pattern on the whole text, as the search did: on a cut text it might run away. */
  private markText(node: NodeId, part: Part, longest: number): RowText {
    const { index } = this.model;
    const whole = partText(index, node, part);
    const currentOrdinal = this.current?.spot === spotOf(node, part) ? this.current.ordinal : -1;
    const anchorOrdinal = Math.max(0, currentOrdinal);
    let found: Mark[] = [];
    let from = 0;
    let ordinal = 0;
    eachMatch(this.pattern, whole, (start, end) => {
      if (ordinal === anchorOrdinal && end > longest) from = cutPoint(whole, Math.max(0, start - LEAD_IN));
      if (found.length > MOST_MARKS / 2 && ordinal < anchorOrdinal) found = found.slice(-LEAD_IN);
      found.push({ start, end, isCurrent: ordinal === currentOrdinal });
      return ordinal++ < anchorOrdinal || (end < from + longest && found.length < MOST_MARKS);
    });

    const text = whole.slice(from, cutPoint(whole, from + longest));
    const within = (at: number): number => Math.max(0, Math.min(at - from, text.length));
    const [startByte, endByte] = partRange(index, node, part);
    return {
      text,
      from,
      isCutAtStart: from > 0,
      fullBytes: text.length < whole.length ? endByte - startByte : undefined,
      marks: found
        .map(({ start, end, isCurrent }) => ({ start: within(start), end: within(end), isCurrent }))
        .filter(({ start, end }) => start < end),
    };
  }
}
