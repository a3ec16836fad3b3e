import { expect } from 'chai';
import { minified, read } from './reading';

describe('findings', () => {
  for (const [text, notice] of [
    ['show([4] ) ;', 'JSONP: this is the argument of show(…). Nothing was run.'],
    [
      'show([4]',
      'JSONP: this is the argument of show(…), whose closing parenthesis is missing. Nothing was run.',
    ],
  ])
    it(`name the wrapper of ${text}`, () => {
      expect(read(text).status().notices).to.deep.equal([{ kind: 'jsonp', text: notice }]);
    });

  it('mark each line whose comment never ends, and read the others', () => {
    const document = read('[1 /* a */]\n[/* b\n[3]\n/* c\n[5] // d\n', {
      contentType: 'application/x-ndjson',
    });
    expect(minified(document)).to.equal('[[1],"[/* b",[3],"/* c",[5]]');
  });
});
