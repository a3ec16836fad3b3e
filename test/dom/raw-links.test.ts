import './support/dom';
import { expect } from 'chai';
import { parseDocument } from '../../core/json/text';
import { TextLayout } from '../../core/raw/text-layout';
import { linksIn } from '../../viewer/document/raw/raw-links';

/** Each linked stretch of text with its target, when the rows from `first` on are at hand. */
function linked(source, columns, first = 0, count = Infinity) {
  const text = parseDocument(source).index.buffer;
  const layout = new TextLayout(text, columns);
  layout.extend(text.length);
  const rows = layout.rows(first, count).map((row) => ({ ...row, text: text.text(row.start, row.end) }));
  const links = linksIn(rows, 'https://h/a/b');
  return rows.flatMap((row) =>
    links.get(row.start).map(({ start, end, href }) => `${row.text.slice(Math.max(0, start), end)} ${href}`),
  );
}

describe('links in raw text', () => {
  it('are the values that the tree links, and no keys', () => {
    expect(linked('{"/key":"\\/x?p=2","href" : "c","n":["c","/\\q"],"$ref":"#/n"}', 200)).to.eql([
      '\\/x?p=2 https://h/x?p=2',
      'c https://h/a/c',
      '#/n https://h/a/b#/n',
    ]);
  });

  it('lead to the whole URL from each row, and never to a part of one', () => {
    const source = '["https://h/p/q/r","/z"]';
    expect(linked(source, 10)).to.eql([
      'https:// https://h/p/q/r',
      'h/p/q/r https://h/p/q/r',
      '/z https://h/z',
    ]);
    expect(linked(source, 11, 1)).to.eql(['/z https://h/z']);
    expect(linked(source, 14, 0, 1)).to.eql([]);
  });
});
