import { expect } from 'chai';
import fc from 'fast-check';
import { BitSet } from '../../../core/tree/bit-set';

describe('a set of bits', () => {
  it('takes a range, and nothing beside it', () => {
    const holds = (from, length) => {
      const set = new BitSet();
      set.addRange(from, from + length);
      const members = [...Array(300).keys()].filter((bit) => set.has(bit));
      expect(members).to.eql(Array.from({ length }, (_, at) => from + at));
    };
    fc.assert(fc.property(fc.nat(100), fc.nat(130), holds), { seed: 1, numRuns: 500 });
  });
});
