import { countBelow } from '../count-below';
import type { NodeId } from '../json/tag';
import { SHOWN_CHARACTERS, type Mark, type Part, type RowText } from '../tree/row';
import type { RowOrder } from '../tree/row-order';
import { cutPoint, partRange, partText } from '../tree/row-text';
import type { Filter, TreeModel } from '../tree/tree-model';
import type { Work } from '../work';
import { filterRows } from './filter-rows';
import type { Finder } from './find-matches';
import { findSpot, MatchList, nodeOfSpot, spotOf, type Spot } from './match-list';
import { eachMatch, patternOf, type SearchQuery } from './search-query';
import { ShownPattern } from './shown-pattern';

const BYTES_A_STEP = 1 << 20;
/** Characters shown before a match that lies deep in a long string. */
const LEAD_IN = 40;
const LONG_TEXT = 1 << 16;
/** In one key or value, around the current match. */
const MOST_MARKS = 2000;

/** One query's matches in one document: finds them step by step, and marks them in the tree. */
export class DocumentSearch {
  readonly matches = new MatchList();
  private readonly pattern: RegExp;
  private readonly shown: ShownPattern | undefined;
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
    this.shown = ShownPattern.of(query);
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

  countBefore(node: NodeId): number {
    return countBelow(this.spotsInViewOrder(), spotOf(this.model.order.rowOf(node), 'key'));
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
    const has = (wanted: Spot): boolean => findSpot(this.matches.view(), wanted) >= 0;
    // A value's match may start in the key.
    if (!has(spot) && !(this.shown && has(spotOf(node, 'value')))) return undefined;
    const marked = this.longTexts.get(spot) ?? this.markText(node, part, longest);
    if ((marked.fullBytes ?? 0) > LONG_TEXT) this.longTexts.set(spot, marked);
    return marked;
  }

  filter(): Work<Filter> {
    return filterRows(this.model.index, this.matches.view().slice());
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

  /** Which of the matches that touch a key or value is the current one, or -1. */
  private currentOrdinalIn(spot: Spot): number {
    const { current, shown, matches } = this;
    if (current?.spot === spot) return current.ordinal;
    const mayStartHere = shown && spot % 2 === 0 && current?.spot === spot + 1 && current.ordinal === 0;
    return mayStartHere ? countBelow(matches.view(), spot + 1) - countBelow(matches.view(), spot) : -1;
  }

  private eachMatchIn(
    node: NodeId,
    part: Part,
    text: string,
    found: (start: number, end: number) => boolean,
  ): void {
    if (!this.shown) return eachMatch(this.pattern, text, found);
    this.shown.each(this.model.index, node, (match) =>
      match.part === part || (part === 'key' && match.key[0] < text.length) ? found(...match[part]) : true,
    );
  }

  /** Runs the pattern on the whole text, as the search did: on a cut text it might run away. */
  private markText(node: NodeId, part: Part, longest: number): RowText {
    const { index } = this.model;
    const whole = partText(index, node, part);
    const currentOrdinal = this.currentOrdinalIn(spotOf(node, part));
    const anchorOrdinal = Math.max(0, currentOrdinal);
    let found: Mark[] = [];
    let from = 0;
    let ordinal = 0;
    this.eachMatchIn(node, part, whole, (start, end) => {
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
