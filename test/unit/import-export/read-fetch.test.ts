import { expect } from 'chai';
import { readCommand } from '../../../core/import-export/read-command';

const URL = 'https://api.test/orders';
const read = (text) => readCommand(text).request;
const lines = (request) => request.headers.map(({ name, value }) => `${name}: ${value}`);

describe('reading a fetch call', () => {
  it('reads a copy from Chrome or Firefox', () => {
    const options = {
      headers: { 'content-type': 'application/json' },
      referrer: 'https://app.test/',
      body: '{"ref": 18446744073709551615}',
      method: 'POST',
      mode: 'cors',
      credentials: 'omit',
    };
    const { request, notes } = readCommand(`await fetch("${URL}", ${JSON.stringify(options, null, 2)});`);
    expect(request).to.deep.include({
      method: 'POST',
      url: URL,
      useCookies: false,
      body: { kind: 'json', text: options.body },
    });
    expect(lines(request)).to.deep.equal(['content-type: application/json', 'Referer: https://app.test/']);
    expect(notes).to.deep.equal([]);
  });

  it('takes a null body for none', () => {
    expect(read(`fetch("${URL}", {"body": null, "method": "get"})`)).to.deep.include({
      method: 'GET',
      body: { kind: 'none' },
    });
  });

  it('spells out JSON.stringify with every digit', () => {
    const body = (call) => read(`fetch('${URL}', { body: JSON.stringify(${call}) })`).body.text;
    expect(
      body(`{ id: 18446744073709551615, n: [-1.10, 0x10, null, true], s: 'a"b', u: undefined }`),
    ).to.equal('{"id":18446744073709551615,"n":[-1.10,16,null,true],"s":"a\\"b"}');
    const value = { a: [1, { b: [] }], c: {} };
    expect(body(`${JSON.stringify(value)}, null, 2`)).to.equal(JSON.stringify(value, null, 2));
  });

  it('follows the variables of a snippet', () => {
    const request = read(`
      const base = 'https://api.test';
      const headers = new Headers({ Accept: '*/*' });
      headers.append('Authorization', \`Bearer \${process.env.API_KEY}\`);
      const body = new URLSearchParams({ q: 'a b&c' });
      const options = { method: 'POST', headers, body, redirect: 'manual' };
      fetch(base + '/orders', options).then((response) => response.json());`);
    expect(request).to.deep.include({ url: URL, followRedirects: false });
    expect(request.body).to.include({ kind: 'form', text: 'q=a+b%26c' });
    expect(lines(request)).to.include('Accept: */*').and.include('Authorization: Bearer {{API_KEY}}');
  });

  it('reads FormData, and asks for its files', () => {
    const { request, notes } = readCommand(
      `const form = new FormData(); form.append('a', '1'); form.append('scan', input.files[0]); fetch('${URL}', { body: form })`,
    );
    expect(request.body.parts.map(({ name, enabled }) => [name, enabled])).to.deep.equal([
      ['a', true],
      ['scan', false],
    ]);
    expect(notes.join()).to.contain('Choose it for the field "scan"');
  });

  it('runs nothing', () => {
    const { request, notes } = readCommand(
      `fetch('${URL}', { body: (globalThis.wasRun = 1), signal: stop() })`,
    );
    expect(globalThis).not.to.have.property('wasRun');
    expect(request.body.text).to.equal('globalThis.wasRun = 1');
    expect(notes).to.deep.equal([
      'The option signal was left out.',
      'globalThis.wasRun = 1 was not run and stays as text. Replace it with its value.',
    ]);
  });

  it('names what is wrong', () => {
    expect(() => read(`fetch("${URL}", {\n  "a": }`)).to.throw('at line 2, column 8: Unexpected token');
    expect(() => read('fetch()')).to.throw('has no URL');
    expect(() => read('const a = b, b = a; fetch(a)')).to.throw('refer to themselves');
    expect(() => read('const a = { ...a }; fetch("/", a)')).to.throw('refer to themselves');
  });
});
