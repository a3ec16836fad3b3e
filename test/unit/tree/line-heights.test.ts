import { expect } from 'chai';
import fc from 'fast-check';
import { LineHeights } from '../../../viewer/ui/scroll/line-heights';

describe('lines of different height', () => {
  it('lie at the sum of the heights before them, and are found there', () => {
    const heights = fc.array(fc.constantFrom(1, 1, 2, 7), { maxLength: 40 });
    const property = fc.property(fc.nat(1e7), heights, (first, drawn) => {
      const known = new LineHeights().with(first, drawn);
      let start = first;
      for (const [at, height] of [...drawn, 1].entries()) {
        expect([known.startOf(first + at), known.lineAt(start)]).to.eql([start, first + at]);
        expect(known.lineAt(start + height / 2)).to.equal(first + at + 0.5);
        start += height;
      }
    });
    fc.assert(property, { seed: 12 });
  });

  it('are forgotten when one of them changes, and when they are many and far', () => {
    const known = new LineHeights().with(0, [3]).with(50, [2]);
    expect([known.of(0), known.with(50, [1]).of(0)]).to.eql([3, 1]);
    const many = known.with(100, Array(3000).fill(2)).with(3100, [2]);
    expect([many.of(0), many.of(3099)]).to.eql([1, 2]);
  });
});
