import { closes, depthOf, type NodeId } from './tag';

const BLOCK_BITS = 8;
const BLOCK_SIZE = 1 << BLOCK_BITS;
const IN_BLOCK = BLOCK_SIZE - 1;
const DEPTH_BITS = 16;
const DEPTH_PART = (1 << DEPTH_BITS) - 1;

interface Rows {
  readonly tags: Uint32Array;
  readonly rowCount: number;
}

/**
 * Finds parents, closing brackets and nth children without a pointer in each row. For each block of rows it
 * works out, on first need, the least depth and how many values have that depth; searches skip whole blocks.
 */
export class DepthBlocks {
  /** `count << 16 | least depth + 1`, or 0 while unknown. */
  private summaries = new Uint32Array(0);

  constructor(private readonly rows: Rows) {}

  /** The first row at or after `from` that is no deeper than `depth`, or the row count. */
  next(from: NodeId, depth: number): NodeId {
    const { tags, rowCount } = this.rows;
    for (let row = from; row < rowCount;) {
      if (this.startsBlock(row, rowCount) && this.leastDepth(row) > depth) row += BLOCK_SIZE;
      else if (depthOf(tags[row]!) <= depth) return row;
      else row++;
    }
    return rowCount;
  }

  /** The last row at or before `from` that is no deeper than `depth`, or -1. */
  previous(from: NodeId, depth: number): NodeId {
    const { tags } = this.rows;
    for (let row = from; row >= 0;) {
      if ((row & IN_BLOCK) === IN_BLOCK && this.leastDepth(row) > depth) row -= BLOCK_SIZE;
      else if (depthOf(tags[row]!) <= depth) return row;
      else row--;
    }
    return -1;
  }

  /**
   * Counts the values of one depth in a range that has no shallower row. With a limit it stops at the value
   * that has `limit` such values before it, and gives that value's row.
   */
  count(from: NodeId, to: NodeId, depth: number, limit = Infinity): { count: number; row: NodeId } {
    const { tags } = this.rows;
    let count = 0;
    for (let row = from; row < to;) {
      if (this.startsBlock(row, to)) {
        const inBlock = this.leastDepth(row) === depth ? this.summary(row) >>> DEPTH_BITS : 0;
        if (count + inBlock <= limit) {
          count += inBlock;
          row += BLOCK_SIZE;
          continue;
        }
      }
      const tag = tags[row]!;
      if (depthOf(tag) === depth && !closes(tag) && count++ === limit) return { count: limit, row };
      row++;
    }
    return { count, row: -1 };
  }

  private startsBlock(row: NodeId, end: NodeId): boolean {
    return (row & IN_BLOCK) === 0 && row + BLOCK_SIZE <= end;
  }

  private leastDepth(row: NodeId): number {
    return (this.summary(row) & DEPTH_PART) - 1;
  }

  private summary(row: NodeId): number {
    const block = row >>> BLOCK_BITS;
    if (block >= this.summaries.length) {
      const larger = new Uint32Array(2 * block + 16);
      larger.set(this.summaries);
      this.summaries = larger;
    }
    return (this.summaries[block] ||= this.summarise(block << BLOCK_BITS));
  }

  private summarise(first: NodeId): number {
    const { tags } = this.rows;
    let least = DEPTH_PART;
    let count = 0;
    for (let row = first; row < first + BLOCK_SIZE; row++) {
      const tag = tags[row]!;
      const depth = depthOf(tag);
      if (depth < least) [least, count] = [depth, 0];
      if (depth === least && !closes(tag)) count++;
    }
    return (count << DEPTH_BITS) | (least + 1);
  }
}
