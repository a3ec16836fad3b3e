import { expect } from 'chai';
import { ByteBuffer } from '../../../core/json/byte-buffer';
import { WINDOW } from '../../../core/json/kernel-layout';
import { BytePattern } from '../../../core/search/byte-pattern';
import { withKernel } from '../../kernel';

function placesOf(word, text, end = Infinity) {
  const buffer = new ByteBuffer();
  buffer.appendText(text);
  const pattern = new BytePattern(word, false);
  const places = [];
  for (let at = 0; (at = pattern.find(buffer, at, end)) >= 0; at++) places.push(at);
  return places;
}

describe('a byte pattern', () => {
  for (const [how, run] of Object.entries({ alone: (find) => find(), 'with the kernel': withKernel }))
    for (const word of ['k', 'señal', 'a'.padEnd(31, '-') + 'z'])
      it(`finds ${word} at the start, the end and across a window's edge, ${how}`, () => {
        const size = Buffer.byteLength(word);
        for (let at = WINDOW - size - 1; at <= WINDOW + 1; at++) {
          const text = `${word}${'.'.repeat(at - size)}${word.toUpperCase()}${'.'.repeat(200)}${word}`;
          const last = at + size + 200;
          expect(run(() => placesOf(word, text))).to.eql([0, at, last]);
          expect(run(() => placesOf(word, text, last + size - 1))).to.eql([0, at]);
        }
      });
});
