import { expect } from 'chai';
import { bodyKind } from '../../../core/http/body-kind';
import { findTemplateFault, formatTemplate } from '../../../core/http/json-template';
import { responseFileName } from '../../../core/http/response-file-name';

describe('JSON with variables', () => {
  it('is valid with a bare variable, and formats around it', () => {
    const text = '{"id":{{id}},"n":7000000,"s":"7{{a b}}0","big":1.10}';
    expect(findTemplateFault(text)).to.equal(undefined);
    expect(formatTemplate(formatTemplate(text, '  '), '')).to.equal(text);
    expect(formatTemplate('[{{a}},{{b}}]', ' ')).to.equal('[\n {{a}},\n {{b}}\n]');
  });

  it('places a fault by UTF-16 index', () => {
    const text = '{"😀":{{é}} x}';
    expect(findTemplateFault(text).index).to.equal(text.indexOf('x'));
  });
});

describe('the kind of a response body', () => {
  const cases = [
    ['application/problem+json', 'oops', 'json'],
    ['text/html', ' {"a":1}', 'json'],
    ['', '[1,2]', 'json'],
    ['text/plain', ")]}'\n[7]", 'json'],
    ['text/plain', '[section]', 'plain'],
    ['text/plain', '[12:00] text', 'plain'],
    ['application/atom+xml', '<feed/>', 'markup'],
    ['image/png', '\x89PNG', 'image'],
    ['application/octet-stream', 'a\0b', 'binary'],
    ['application/json', '', 'empty'],
  ];
  for (const [type, text, kind] of cases)
    it(`is ${kind} for ${JSON.stringify(text)} as "${type}"`, () =>
      expect(bodyKind(type, Buffer.from(text))).to.equal(kind));
});

describe("a saved response's name", () => {
  const name = (path, header, value) =>
    responseFileName({ url: `https://a.example${path}`, headers: [{ name: header, value }] });

  it('comes from the server, or else the URL and type', () => {
    expect(name('/', 'Content-Disposition', "attachment; filename*=UTF-8''..%2Fse%C3%B1al.csv")).to.equal(
      '.._señal.csv',
    );
    expect(name('/logo/?v=2', 'Content-Type', 'image/svg+xml')).to.equal('logo.svg');
    expect(name('/', 'Content-Type', 'text/plain')).to.equal('response.txt');
  });
});
