import { expect } from 'chai';
import { recognise } from '../../../core/document/recognise';
import { EVIDENCE_LENGTH } from '../../../core/document/evidence';

const long = (start, filler) => start.padEnd(EVIDENCE_LENGTH, filler);

describe('recognise', () => {
  const WHOLE = {
    json: ['{}', '[1]', '// note\n{"a":1}', '{"a":1 "b":2}', '[1]\n[2]', 'show({"a":1})', ")]}'\n[7]"],
    other: [
      '42',
      '"x"',
      '[1] A footnote',
      '[![badge](a)](b)',
      "{'a': 1}",
      '{"a":1}\ndone',
      'console.log([1])',
    ],
  };
  for (const [verdict, texts] of Object.entries(WHOLE))
    it(`calls whole texts ${verdict}`, () => {
      expect(texts.filter((text) => recognise(text, true, 'text/plain') !== verdict)).to.eql([]);
    });

  it('waits for more only while the start could be a log or a script', () => {
    expect(recognise('[12', false, 'text/plain')).to.equal('unsure');
    expect(recognise('show({"a":1})', false, 'text/javascript')).to.equal('unsure');
    expect(recognise('{"n":1}\n', false, 'text/plain')).to.equal('json');
  });

  it('takes a long first string for JSON, but not a long comment with a brace in it', () => {
    expect(recognise(long('["', 'x'), false, 'text/plain')).to.equal('json');
    expect(recognise(long('"{', 'x'), false, 'text/plain')).to.equal('other');
    expect(recognise(long('/* @param {string} */', ' '), false, 'text/javascript')).to.equal('other');
  });
});
