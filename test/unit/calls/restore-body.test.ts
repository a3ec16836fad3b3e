import { expect } from 'chai';
import fc from 'fast-check';
import { restoreBody } from '../../../core/calls/restore-body';

const TEXT = '{"w":"señal 水 €"}\r\n';
const decode = (bytes, encoding) => new TextDecoder(encoding).decode(bytes, { stream: true });
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const bytesOf = (text) => Buffer.from(text, 'latin1');

describe('a body that DevTools decoded', () => {
  const CASES = [
    ['UTF-8', Buffer.from(TEXT), 'application/json', 'utf-8', 'exact'],
    ['UTF-8 read as Windows-1252', Buffer.from(TEXT), 'text/plain', 'windows-1252', 'repaired'],
    ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${TEXT}`), 'text/plain', 'utf-8', 'exact'],
    ['a mark against the charset', Buffer.from(`\uFEFF${TEXT}`), 'a/b; charset=latin1', 'utf-8', 'exact'],
    ['UTF-16 with a mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le'), 'application/json', 'utf-16le', 'exact'],
    [
      'declared UTF-16BE',
      Buffer.from(TEXT, 'utf16le').swap16(),
      'a/b; charset=utf-16be',
      'utf-16be',
      'exact',
    ],
    ['undeclared Windows-1252', bytesOf('"\xe9\x80"'), 'text/plain', 'windows-1252', 'exact'],
    ['Windows-1251', bytesOf('"\xe4\xe0"'), 'a/b; charset=windows-1251', 'windows-1251', 'exact'],
    ['Shift JIS', bytesOf('"\x95\x5c\xb1"'), 'a/b; charset=Shift_JIS', 'shift_jis', 'exact'],
    ['a replacement character that was sent', Buffer.from('"\uFFFD"'), 'application/json', 'utf-8', 'exact'],
  ];
  for (const [name, sent, type, decodedAs, fidelity] of CASES)
    it(`gets its bytes back: ${name}`, () => {
      const restored = restoreBody(decode(sent, decodedAs), type, sent.length);
      expect([hex(restored.bytes), restored.fidelity]).to.eql([hex(sent), fidelity]);
    });

  it('gets any bytes back that came as one character each', () => {
    const isRestored = (sent) => {
      for (const text of [decode(sent, 'windows-1252'), Buffer.from(sent).toString('latin1')])
        expect(hex(restoreBody(text, '', sent.length).bytes)).to.equal(hex(sent));
    };
    fc.assert(fc.property(fc.uint8Array(), isRestored), { seed: Number(process.env.SEED ?? 1) });
  });

  it('leaves text alone that only looks garbled', () => {
    const sent = Buffer.from('"Ã©"');
    expect(hex(restoreBody('"Ã©"', 'text/plain', sent.length).bytes)).to.equal(hex(sent));
  });

  it('is said to be damaged, cut or unsure where it cannot be restored', () => {
    const fidelityOf = (...given) => restoreBody(...given).fidelity;
    expect(fidelityOf('"\uFFFD"', 'application/json', 3)).to.equal('damaged');
    expect(fidelityOf('"\uFFFD"', 'a/b; charset=shift_jis', 3)).to.equal('damaged');
    expect(fidelityOf('"\uFFFD"', 'application/json')).to.equal('damaged');
    expect(fidelityOf('[1,2,', 'application/json', 5000)).to.equal('cut');
    expect(fidelityOf('[1,2,3]', 'application/json', 4)).to.equal('unsure');
  });
});
