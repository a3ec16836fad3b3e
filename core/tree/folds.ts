import type { NodeId } from '../json/tag';
import { BitSet } from './bit-set';

/** Which containers are folded: all from some depth on, but for exceptions. So "fold all" stores one number. */
export class Folds {
  readonly exceptions = new BitSet();

  /** `null` opens every level. */
  constructor(readonly openDepth: number | null) {}

  get isUntouched(): boolean {
    return this.openDepth === null && this.exceptions.words.length === 0;
  }

  isFolded(node: NodeId, depth: number): boolean {
    return this.foldsByDefault(depth) !== this.exceptions.has(node);
  }

  set(node: NodeId, depth: number, folded: boolean): void {
    this.exceptions.set(node, folded !== this.foldsByDefault(depth));
  }

  private foldsByDefault(depth: number): boolean {
    return this.openDepth !== null && depth >= this.openDepth;
  }
}
