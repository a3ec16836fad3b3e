import { countBelow } from '../count-below';
import { grow } from '../json/grow';
import type { NodeId } from '../json/tag';
import type { Part } from '../tree/row';

/** A node and which part of it, as one number that sorts in document order. */
export type Spot = number;

export const spotOf = (node: NodeId, part: Part): Spot => node * 2 + (part === 'key' ? 0 : 1);
export const nodeOfSpot = (spot: Spot): NodeId => spot >>> 1;

/** One entry a match, in order. Where in its text a match lies is worked out only for rows on screen. */
export class MatchList {
  count = 0;
  private spots = new Uint32Array(64);

  add(spot: Spot): void {
    if (this.count === this.spots.length)
      this.spots = grow(this.spots, this.count, new Uint32Array(this.count * 4));
    this.spots[this.count++] = spot;
  }

  view(): Uint32Array<ArrayBuffer> {
    return this.spots.subarray(0, this.count);
  }
}

/** The first place of a spot in a sorted list, or -1. */
export function findSpot(spots: Uint32Array, spot: Spot): number {
  const place = countBelow(spots, spot);
  return spots[place] === spot ? place : -1;
}
