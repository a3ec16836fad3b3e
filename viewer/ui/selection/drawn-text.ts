import { comparePositions, type Position } from '../../../core/selection/position';

/** A stretch of drawn text. Its characters count on from the last number of `start`. */
export interface Segment {
  /** An element, such as an escape or a folded value, is selected whole or not at all. */
  node: Text | Element;
  row: Element;
  start: Position;
  end: Position;
}

export type DomPoint = [node: Node, offset: number];

const lengthOf = (node: Text | Element): number =>
  node instanceof Text ? node.length : node.childNodes.length;

/** Converts between the DOM of the rows that are drawn and places in the document. */
export class DrawnText {
  constructor(
    /** In reading order. */
    private readonly segments: Segment[],
    /** How much a text adds to a position. */
    private readonly sizeOf: (text: string) => number = (text) => text.length,
  ) {}

  positionAt([node, offset]: DomPoint): Position | undefined {
    const { segments } = this;
    const inside = segments.find((segment) => segment.node.contains(node));
    if (inside) return this.positionIn(inside, [node, offset]);

    const point = new Range();
    point.setStart(node, offset);
    const passed = segments.findLastIndex((segment) => point.comparePoint(segment.node, 0) < 0);
    const [before, after] = [segments[passed], segments[passed + 1]];
    return before?.row.contains(node) || !after ? before?.end : after.start;
  }

  /** The nearest drawn point. A position inside an element goes to its start, or for a span's end to its end. */
  pointAt(position: Position, isEnd: boolean): DomPoint | undefined {
    const segment = this.segments.findLast(({ start }) => comparePositions(start, position) <= 0);
    if (!segment) return this.segments[0] && [this.segments[0].node, 0];
    const { node, start, end } = segment;
    if (comparePositions(position, start) === 0) return [node, 0];
    if (comparePositions(position, end) >= 0) return [node, lengthOf(node)];
    if (!(node instanceof Text)) return [node, isEnd ? lengthOf(node) : 0];
    let left = (position.at(-1) ?? 0) - (start.at(-1) ?? 0);
    let offset = 0;
    for (const character of node.data) {
      if ((left -= this.sizeOf(character)) < 0) break;
      offset += character.length;
    }
    return [node, offset];
  }

  private positionIn({ node, start, end }: Segment, point: DomPoint): Position {
    const before = new Range();
    before.setStart(node, 0);
    before.setEnd(...point);
    const passed = before.toString();
    if (!passed) return start;
    if (!(node instanceof Text) || passed === node.data) return end;
    const position = start.with(-1, (start.at(-1) ?? 0) + this.sizeOf(passed));
    return comparePositions(position, end) < 0 ? position : end;
  }
}
