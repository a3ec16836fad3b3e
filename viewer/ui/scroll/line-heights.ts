import { countBelow } from '../../../core/count-below';

/** Past this, the half that is furthest from the screen is forgotten. */
const MOST_KNOWN = 2000;

/**
 * Where lines lie when some are taller than a row. Distances count in rows. A line that was never drawn is taken
 * to be one row tall, so no cost grows with the length of the list.
 */
export class LineHeights {
  private readonly lines: number[];
  /** For each tall line and for the end, the rows that the tall lines before it add. */
  private readonly added = [0];
  private readonly starts: number[] = [];

  constructor(private readonly tall: ReadonlyMap<number, number> = new Map()) {
    this.lines = [...tall.keys()].sort((one, other) => one - other);
    let added = 0;
    for (const line of this.lines) {
      this.starts.push(line + added);
      this.added.push((added += this.of(line) - 1));
    }
  }

  of(line: number): number {
    return this.tall.get(line) ?? 1;
  }

  /** The distance from the top of the list to a line, or to a fraction of the way through it. */
  startOf(line: number): number {
    const whole = Math.floor(line);
    return whole + (this.added[countBelow(this.lines, whole)] ?? 0) + (line - whole) * this.of(whole);
  }

  /** The inverse of `startOf`. */
  lineAt(distance: number): number {
    const before = countBelow(this.starts, distance) - 1;
    const [line, start] = [this.lines[before], this.starts[before]];
    if (line === undefined || start === undefined) return distance;
    const [into, height] = [distance - start, this.of(line)];
    return into < height ? line + into / height : line + 1 + into - height;
  }

  /** With the heights of the drawn lines, or itself if they are known. */
  with(first: number, heights: number[]): LineHeights {
    const changed = heights.flatMap((height, at) => (height === this.of(first + at) ? [] : first + at));
    if (changed.length === 0) return this;
    // A tall line that has changed means a fold or another width, which moves the others too.
    const kept = changed.some((line) => this.tall.has(line)) ? [] : [...this.tall];
    if (kept.length > MOST_KNOWN)
      kept.sort(([one], [other]) => Math.abs(one - first) - Math.abs(other - first)).length = MOST_KNOWN / 2;
    const drawn = heights.map((height, at) => [first + at, height] as const);
    return new LineHeights(new Map([...kept, ...drawn.filter(([, height]) => height !== 1)]));
  }
}
