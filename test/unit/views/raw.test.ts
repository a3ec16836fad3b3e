import { expect } from 'chai';
import fc from 'fast-check';
import { ByteBuffer } from '../../../core/json/byte-buffer';
import { findInText } from '../../../core/raw/find-in-text';
import { TextLayout } from '../../../core/raw/text-layout';
import { TextSearch } from '../../../core/raw/text-search';

describe('raw text', () => {
  it('cuts a growing text into rows that lose nothing', () => {
    const piece = fc.string({
      unit: fc.constantFrom('a', '"', '\n', '\t', '水', '🪑'),
      maxLength: 200,
      size: 'max',
    });
    const losesNothing = (pieces) => {
      const text = new ByteBuffer();
      const layout = new TextLayout(text, 8);
      for (const added of pieces) {
        text.appendText(added);
        while (!layout.isCaughtUp) layout.extend(50);
      }
      const rows = layout.rows(0, Infinity);
      expect(rows.map(({ start, end }) => text.text(start, end)).join('')).to.equal(pieces.join(''));
      expect(rows.map(({ start }) => layout.rowAt(start))).to.eql([...rows.keys()]);
    };
    fc.assert(fc.property(fc.array(piece), losesNothing), { seed: 1, numRuns: 50 });
  });

  for (const isRegex of [false, true])
    it(`counts each match once across steps, as ${isRegex ? 'a pattern' : 'text'}`, async () => {
      const text = new ByteBuffer();
      text.appendText('水Éa'.repeat(400_000));
      const search = new TextSearch(
        text,
        { text: 'éa水', scope: 'both', matchCase: false, isRegex },
        findInText,
      );
      while (!search.isCaughtUp) await search.step();
      expect([search.count, search.startOf(399_998)]).to.eql([399_999, 399_998 * 6 + 3]);
    });
});
