import { expect } from 'chai';
import { createAuth } from '../../../core/http/auth';
import fc from 'fast-check';
import * as v from 'valibot';
import { requestSchema } from '../../../core/http/request';
import { isCommand } from '../../../core/import-export/is-command';
import { readCommand } from '../../../core/import-export/read-command';

const URL = 'https://api.test/orders';
const raw = String.raw;
const read = (text) => readCommand(text).request;
const lines = (request) => request.headers.map(({ name, value }) => `${name}: ${value}`);

describe('telling a command from a URL', () => {
  for (const text of [
    `curl ${URL}`,
    `$ curl ${URL}`,
    `# List\ncurl.exe ${URL}`,
    `\`\`\`sh\ncurl ${URL}\n\`\`\``,
    `await fetch("${URL}")`,
    `const r = await fetch(url)`,
  ])
    it(`takes ${JSON.stringify(text)}`, () => expect(isCommand(text)).to.equal(true));
  for (const text of [
    URL,
    'curl.se/docs',
    'https://api.test/fetch(1)',
    'constants.test/?q=fetch(1)',
    '{{base}}/curl x',
    '',
  ])
    it(`leaves ${JSON.stringify(text)}`, () => expect(isCommand(text)).to.equal(false));
});

describe('reading cURL', () => {
  describe('bodies', () => {
    const cases = [
      ['Chrome, bash', raw`--data-raw $'{"t":"it\'s\u0021"}'`, `{"t":"it's!"}`],
      ['a big number', `-d '{"ref": 18446744073709551615}'`, '{"ref": 18446744073709551615}'],
      ['Firefox escapes', raw`--data-raw $'\u6c34\ud83d\ude00\041\r\n'`, '水😀!\r\n'],
      ['UTF-8 bytes', raw`-d $'se\xc3\xb1al'`, 'señal'],
      ['joined quotes', raw`-d 'a\\'\''b'"c\"\$\x"`, raw`a\\'bc"$\x`],
      ['several fields', `-d a=1 --data b=%2B --data-urlencode 'c=x y&é'`, 'a=1&b=%2B&c=x+y%26%C3%A9'],
      ['an at sign in --data-raw', '--data-raw @home', '@home'],
      ['a here-document', `--data-binary @- <<'EOF'\n{"a":\n"$x"}\nEOF`, '{"a":\n"$x"}\n'],
      ['a here-document through -d', `-d @- <<EOF | jq\n{"a":\n"$x"}\nEOF`, '{"a":"{{x}}"}'],
      ['carets in bash', `-d '{"a":"x ^"\n}'`, '{"a":"x ^"\n}'],
    ];
    for (const [name, options, text] of cases)
      it(name, () => expect(read(`curl ${URL} ${options}`).body.text).to.equal(text));
  });

  describe('for Windows cmd', () => {
    const cases = [
      ['Chrome', raw`curl ^"${URL}^" --data-raw ^"^{^\^"a^\^":1^}^"`, '{"a":1}'],
      [
        'Chrome, with backslashes',
        raw`curl --url ^"${URL}^" --data-raw ^"a^\^\n ^%^PATH^% ^& ^^ ^\^\^"`,
        'a\\n %PATH% & ^ \\',
      ],
      ['Chrome, over lines', `curl ^"${URL}^" ^\r\n  --data-raw ^"a^\r\n\r\nb^"`, 'a\nb'],
      ['Firefox', raw`curl.exe ^"${URL}^" --data-raw ^"{\"a\":\"\$1 & 2\"}^"`, '{"a":"$1 & 2"}'],
      [
        'a manual',
        `curl "${URL}" ^\n -d "{\\"p\\":\\"C:\\\\x\\",""q"":\\"$a\\"}"`,
        raw`{"p":"C:\\x","q":"$a"}`,
      ],
      ['variables', `curl ${URL} ^\n -d "k=%API_KEY%&e=%C3%A9%20ab%20"`, 'k={{API_KEY}}&e=%C3%A9%20ab%20'],
    ];
    for (const [name, command, text] of cases)
      it(name, () => expect([read(command).url, read(command).body.text]).to.deep.equal([URL, text]));
  });

  it('reads all of a copy from Chrome', () => {
    const { request, notes } = readCommand(
      [
        raw`curl --url 'https://api.test/e?f\[a\]=1&sig=a%2Bb'`,
        `-X 'PATCH'`,
        `-H 'content-type: application/json'`,
        `-b 'sid=1; theme=dark'`,
        `-H 'x-empty;'`,
        `--data-raw '[1]'`,
      ].join(' \\\r\n  '),
    );
    expect(request).to.deep.include({
      method: 'PATCH',
      url: 'https://api.test/e?f[a]=1&sig=a%2Bb',
      body: { kind: 'json', text: '[1]' },
      useCookies: false,
      followRedirects: false,
    });
    expect(lines(request)).to.deep.equal([
      'content-type: application/json',
      'x-empty: ',
      'Cookie: sid=1; theme=dark',
    ]);
    expect(notes).to.deep.equal([]);
  });

  it('takes {{braces}} for variables, unless a browser copied them from a site', () => {
    const command = `curl ${URL} -d 'a={{token}}'`;
    expect(read(command)).not.to.have.property('literalBraces');
    expect(read(`${command} -H 'sec-fetch-mode: cors'`).literalBraces).to.equal(true);
    expect(read(`curl ${URL} -d "a=$TOKEN" -H 'sec-fetch-mode: cors'`)).not.to.have.property('literalBraces');
  });

  it('leaves out the Host and Content-Length that Safari copies', () => {
    const request = read(
      `curl '${URL}' \\\n-XPOST \\\n-H 'Host: api.test' \\\n-H 'Content-Length: 3' \\\n--data 'a=1'`,
    );
    expect(lines(request)).to.deep.equal(['Content-Type: application/x-www-form-urlencoded']);
    expect(lines(read(`curl ${URL} -H 'Host: other.test'`))).to.deep.equal(['Host: other.test']);
  });

  it('turns a copied multipart body into parts', () => {
    const part = (head, content) => raw`--B\r\nContent-Disposition: form-data; ${head}\r\n\r\n${content}\r\n`;
    const body =
      part('name="note"', 'a') + part(raw`name="scan"; filename="a.png"\r\nContent-Type: image/png`, '');
    const { request, notes } = readCommand(
      raw`curl ${URL} -H 'content-type: multipart/form-data; boundary=B' --data-raw $'${body}--B--\r\n'`,
    );
    expect(request.headers).to.deep.equal([]);
    expect(request.body.parts).to.deep.equal([
      { name: 'note', value: 'a', enabled: true },
      { name: 'scan', value: '', enabled: false, file: { fileName: 'a.png', type: 'image/png', base64: '' } },
    ]);
    expect(notes.join()).to.contain('"a.png" is not included');
  });

  describe('as manuals write it', () => {
    const cases = [
      [
        `curl -sSLXPUT -m 5 api.test`,
        { method: 'PUT', url: 'http://api.test', followRedirects: true, timeoutSeconds: 5 },
      ],
      [`curl --request=DELETE --url=${URL}`, { method: 'DELETE', url: URL }],
      [`curl -I ${URL} > out.txt 2>&1 # headers`, { method: 'HEAD', url: URL }],
      [`curl ${URL}/<id>?a=1&b=2#top`, { url: `${URL}/<id>?a=1&b=2#top` }],
      [`curl -G ${URL}?a=1 -d b=2 --url-query 'c=3 4'`, { method: 'GET', url: `${URL}?a=1&c=3+4&b=2` }],
      [`curl ${URL} \\  \n  -X PUT\n  -L`, { method: 'PUT', followRedirects: true }],
      [`curl ${URL} \\   -X\u00a0PUT`, { method: 'PUT', url: URL }],
      [`curl.exe ${URL} \`\n -X PUT`, { method: 'PUT', url: URL }],
      [`curl ${URL} -u 'zoë:pä:ss'`, { auth: { kind: 'basic', username: 'zoë', password: 'pä:ss' } }],
      [
        `curl "$BASE/orders" --oauth2-bearer \${TOKEN}`,
        { url: '{{BASE}}/orders', auth: { kind: 'bearer', token: '{{TOKEN}}' } },
      ],
      [
        `echo '{"a":1}' | curl ${URL} --json @-`,
        { method: 'POST', body: { kind: 'json', text: '{"a":1}\n' } },
      ],
      [`curl ${URL} --digest -u a:b`, { auth: createAuth('digest', { username: 'a', password: 'b' }) }],
      [`curl ${URL} --ntlm -u a:b`, { auth: createAuth('unsupported', { type: 'ntlm' }) }],
    ];
    for (const [command, expected] of cases)
      it(JSON.stringify(command), () => expect(read(command)).to.deep.include(expected));
  });

  describe('lists what it left out', () => {
    const cases = [
      ['-k', '--insecure was left out'],
      ['--proxy http://proxy.test', 'The option --proxy was left out.'],
      ['--brand-new 7', '"7" was left out'],
      ['-d @order.json', 'The file "order.json" is not included'],
      ['-F scan=@/tmp/a.png', 'The file "/tmp/a.png" is not included'],
      ['-b jar.txt', 'The cookie file "jar.txt"'],
      ['-H "X-Id: $(uuidgen)"', '$(uuidgen) was not run'],
      ['-H "X-Key: $KEY"', '$KEY became the variable {{KEY}}'],
      [raw`-d $'\xe9'`, 'read as Latin-1'],
      [` ;\ncurl ${URL}/2`, 'Only the first command was read'],
    ];
    for (const [options, note] of cases)
      it(note, () => {
        const { request, notes } = readCommand(`curl ${URL} ${options}`);
        expect(request.url).to.equal(URL);
        expect(notes.join('\n')).to.contain(note);
      });
  });

  describe('names what is wrong', () => {
    const cases = [
      [`curl ${URL} \\\n  -d '{"a":`, 'The quote at line 2, column 6 is never closed'],
      [`curl ^"${URL}`, 'is never closed'],
      [`curl ${URL} -H`, 'The option -H has no value'],
      ['curl -X POST', 'has no URL'],
      [`curl “${URL}”`, 'The “ at line 1, column 6 is typographic'],
      [`curl ${URL} -d @- <<END\n{}`, 'no closing line "END"'],
    ];
    for (const [command, message] of cases) it(message, () => expect(() => read(command)).to.throw(message));
  });

  it('reads a body of megabytes', () => {
    const text = '{"a":"it\'s"}\n'.repeat(200_000);
    const quoted = text.replaceAll("'", "\\'").replaceAll('\n', '\\n');
    expect(read(`curl ${URL} --data-raw $'${quoted}'`).body.text === text).to.equal(true);
  });

  it('answers any text with a valid request or a sentence', () => {
    const pieces = [
      ...` \n\\'"^$%&|;<>@=:#\`{}()-`,
      ...raw`$' ^" \x \u \U \c <<E E -d -H -F -u -X -G -T -b -m --json --url --data-urlencode @- 1e999 é`.split(
        ' ',
      ),
      URL,
    ];
    const script = fc.array(
      fc.oneof(fc.constantFrom(...pieces), fc.constant(' '), fc.string({ unit: 'binary', maxLength: 3 })),
      { maxLength: 40, size: 'max' },
    );
    fc.assert(
      fc.property(script, (parts) => {
        let request;
        try {
          request = read(`curl ${parts.join('')}`);
        } catch (error) {
          expect(error.constructor, error.stack).to.equal(Error);
          return void expect(error.message).to.match(/^[A-Z][^]*\.$/);
        }
        v.parse(requestSchema, JSON.parse(JSON.stringify(request)));
      }),
      { numRuns: 5000 },
    );
  });
});
