import './support/dom';
import { render } from '@testing-library/preact';
import { expect } from 'chai';
import { escapedText, markedText } from '../../viewer/ui/marked-text';

const draw = (text, marks = undefined) => render(<p>{markedText({ text, marks }, escapedText)}</p>).container;
const textsOf = (element, selector) => [...element.querySelectorAll(selector)].map((one) => one.textContent);

describe('marked text', () => {
  it('keeps markup as text', () => {
    const drawn = draw('<img src=x> &amp;');
    expect([drawn.textContent, drawn.querySelector('img')]).to.eql(['<img src=x> &amp;', null]);
  });

  it('writes out what would not show as itself', () => {
    const drawn = draw('a"\n\u202e\u200bz\ud800');
    expect(textsOf(drawn, '.json-escape')).to.eql(['\\"', '\\n']);
    expect(textsOf(drawn, '.json-hidden')).to.eql(['\\u202e', '\\u200b', '\\ud800']);
  });

  it('leaves the joiners of an emoji alone', () => {
    expect(draw('👩‍💻').textContent).to.equal('👩‍💻');
  });

  it('marks a joiner only where it does not belong, also beside a match', () => {
    const marked = (text, marks) => textsOf(draw(text, marks), '.json-hidden');
    for (const word of ['می\u200cخواهم', 'क्\u200dष', '🏳️‍🌈']) expect(marked(word)).to.eql([]);
    expect(marked('می\u200cخواهم', [{ start: 0, end: 2 }])).to.eql([]);
    for (const text of ['ad\u200cmin', '\u200cمی', '1\u200d2', 'a\u200d💻'])
      expect(marked(text), text).to.have.length(1);
  });

  it('marks each match, also across an escape, and tells the current one apart', () => {
    const drawn = draw('one\ntwo one', [
      { start: 2, end: 5, isCurrent: true },
      { start: 8, end: 11 },
    ]);
    expect(drawn.textContent).to.equal('one\\ntwo one');
    expect(textsOf(drawn, 'mark')).to.eql(['e\\nt', 'one']);
    expect(textsOf(drawn, 'mark.current')).to.eql(['e\\nt']);
  });
});
