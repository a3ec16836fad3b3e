/** A set of row numbers at one bit each. */
export class BitSet {
  /** Signed, since the engine keeps a larger number on its heap. */
  words = new Int32Array(0);

  has(bit: number): boolean {
    return bit >>> 5 < this.words.length && ((this.words[bit >>> 5]! >>> bit) & 1) === 1;
  }

  set(bit: number, value = true): void {
    if (bit >>> 5 >= this.words.length) {
      if (!value) return;
      this.reserve(bit + 1);
    }
    if (value) this.words[bit >>> 5]! |= 1 << bit;
    else this.words[bit >>> 5]! &= ~(1 << bit);
  }

  addRange(from: number, to: number): void {
    this.reserve(to);
    let bit = from;
    for (; bit < to && bit % 32 !== 0; bit++) this.set(bit);
    this.words.fill(-1, bit >>> 5, to >>> 5);
    for (bit = Math.max(bit, to & ~31); bit < to; bit++) this.set(bit);
  }

  reserve(bits: number): void {
    const needed = (bits >>> 5) + 1;
    if (needed <= this.words.length) return;
    const larger = new Int32Array(Math.max(needed, this.words.length * 2));
    larger.set(this.words);
    this.words = larger;
  }

  /** The lowest member that is at least `from`, or -1. */
  next(from: number): number {
    const { words } = this;
    for (let at = from >>> 5, mask = -1 << from; at < words.length; at++, mask = -1) {
      const word = words[at]! & mask;
      if (word !== 0) return at * 32 + 31 - Math.clz32(word & -word);
    }
    return -1;
  }
}

export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
