import { deepStrictEqual } from 'node:assert';
import { expect } from 'chai';
import { ByteBuffer } from '../../../core/json/byte-buffer';
import { installedKernel, Kernel } from '../../../core/json/kernel';
import { MOST_ROWS, WINDOW } from '../../../core/json/kernel-layout';
import { contentTypeOf, generate, SHAPES } from '../../../fixtures/generate';
import { readKernel, withKernel } from '../../kernel';
import { outcomeOf, read } from './reading';

function expectSameWithKernel(body, options) {
  const outcome = () => outcomeOf(read(body, options));
  deepStrictEqual(withKernel(outcome), outcome());
}

describe('the kernel', () => {
  // The comparisons below would also hold for a kernel that left every row to the scanner.
  for (const [text, rows, rest] of [
    ['{"a" : [-0.5e+3, "\\u00e9\\n水", true, false, null, { }],\n\t"": 12345678901234567890}x', 11, 'x'],
    ['[1, 2, /* c */ 3]', 3, ', /* c */ 3]'],
    ['[1,]', 2, ',]'],
    ['["a","\\x"]', 2, ',"\\x"]'],
    ['[10,2', 2, ',2'],
    ['[01]', 1, '01]'],
  ])
    it(`reads ${rows} rows of ${JSON.stringify(text)}`, () => {
      const kernel = new Kernel(new WebAssembly.Module(readKernel()));
      const buffer = new ByteBuffer();
      buffer.appendText(text);
      expect(kernel.readRows(buffer, 0, 0, 100, -1, false)).to.equal(rows);
      expect(buffer.text(kernel.stop)).to.equal(rest);
    });

  for (const shape of SHAPES)
    it(`gives the scanner's index for ${shape}, whole and in chunks`, () => {
      const body = generate(shape, 3 * WINDOW);
      for (const sizes of [[Infinity], [9973, 50]])
        expectSameWithKernel(body, { contentType: contentTypeOf(shape), sizes });
    });

  for (const shape of ['records', 'pretty', 'numbers', 'lines'])
    it(`takes nearly all rows of ${shape}`, () => {
      let taken = 0;
      const { index } = withKernel(() => {
        const kernel = installedKernel();
        kernel.copyRows = (into, first, count) => {
          taken += count;
          Kernel.prototype.copyRows.call(kernel, into, first, count);
        };
        return read(generate(shape, 5 * WINDOW), { contentType: contentTypeOf(shape) });
      });
      expect(taken / index.rowCount).to.be.above(0.99);
    });

  it("gives the scanner's index wherever its window ends", () => {
    const rows = '{"k\\u00e9":-12.5e+10,"t":true,"f":false,"n":null,"e":[ ],"s":"a\\\\","c":[/**/]}';
    for (let inside = 0; inside <= rows.length + 1; inside++)
      expectSameWithKernel(`["${'x'.repeat(WINDOW - 4 - inside)}",${rows}]`);
  });

  it('finds bytes that are no UTF-8 after any run of ASCII', () => {
    for (const run of [255, 256, 257, 300, WINDOW - 3, WINDOW + 300]) {
      const ascii = 'x'.repeat(run);
      const body = Buffer.concat([
        Buffer.from(`["${ascii}水${ascii}é${ascii}`),
        Buffer.of(0xff),
        Buffer.from(`${ascii}"]`),
      ]);
      for (const sizes of [[Infinity], [1000]]) {
        const [notice] = withKernel(() => read(body, { sizes })).status().notices;
        expect([notice.text.includes('1 invalid byte'), notice.position.offset]).to.eql([
          true,
          body.indexOf(0xff),
        ]);
      }
    }
  });

  for (const [what, text] of Object.entries({
    'more rows than one call holds': `[[${'0,'.repeat(3 * MOST_ROWS)}0],[${'1,'.repeat(4094)}1]]`,
    'a string longer than the window': `[1,"${'\\n水'.repeat(WINDOW)}",2]`,
    '10,000 levels': '['.repeat(10_000) + ']'.repeat(10_000),
    '10,001 levels': '['.repeat(10_001) + ']'.repeat(10_001),
  }))
    it(`gives the scanner's index for ${what}`, () => expectSameWithKernel(text));
});
