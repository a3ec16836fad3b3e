import './support/dom';
import { render } from '@testing-library/preact';
import { expect } from 'chai';
import { Markdown } from '../../viewer/client/descriptions/markdown';

const draw = (text) => render(<Markdown text={text} />).container.firstElementChild;
const LINK = 'title="https://a.test/" target="_blank" rel="noreferrer"';

describe('a description', () => {
  const cases = [
    ['# Orders\n**a** `<b>`', '<h3>Orders</h3><p><strong>a</strong> <code>&lt;b&gt;</code></p>'],
    ['3. a', '<ol start="3"><li>a</li></ol>'],
    ['<p style="position:fixed" class="bar" onclick="x()">a</p>', '<p>a</p>'],
    ['[a](https://a.test)', `<p><a href="https://a.test/" ${LINK}>a</a></p>`],
    ['![plan](https://a.test)', `<p><a href="https://a.test/" ${LINK}>[Image: plan]</a></p>`],
    ['[a](javascript:x()) [b](options.html) ![](data:image/png;base64,AA)', '<p>a b [Image]</p>'],
    [
      '<div><style>a{}</style><script>x()</script><iframe src="/a">b</iframe><video src="/v">c</video></div>',
      '<div>c</div>',
    ],
  ];
  for (const [text, drawn] of cases)
    it(`draws ${JSON.stringify(text)}`, () =>
      expect(new XMLSerializer().serializeToString(draw(text)).replaceAll('\n', '')).to.contain(
        `>${drawn}</div>`,
      ));

  it('is plain text when it is very long', () => {
    const text = '**a** '.repeat(40_000);
    expect(draw(text).textContent).to.equal(text);
  });
});
