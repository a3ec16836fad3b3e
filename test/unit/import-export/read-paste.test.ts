import { expect } from 'chai';
import { mayBeUrl } from '../../../core/import-export/is-command';
import { readCommand } from '../../../core/import-export/read-command';
import { outline } from './outline';

const raw = String.raw;
const URL = 'https://api.test/orders';

function itReads(cases) {
  for (const [name, text, ...lines] of cases)
    it(`reads ${name}`, () => {
      for (const ending of ['\n', '\r\n'])
        expect(outline(readCommand(text.replaceAll('\n', ending)).request)).to.eql(lines);
    });
}

describe('pasting PowerShell', () => {
  const fromChrome = [
    '$session = New-Object Microsoft.PowerShell.Commands.WebRequestSession',
    '$session.UserAgent = "Mozilla/5.0 (X11)"',
    '$session.Cookies.Add((New-Object System.Net.Cookie("sid", "a=1", "/", "api.test")))',
    '$session.Cookies.Add((New-Object System.Net.Cookie("theme", "dark", "/", ".api.test")))',
    `Invoke-WebRequest -UseBasicParsing -Uri "${URL}?q=\`$top" \``,
    '-Method "PUT" `',
    '-WebSession $session `',
    '-Headers @{',
    '"authority"="api.test"',
    '  "method"="PUT"',
    '  "path"="/orders"',
    '  "scheme"="https"',
    '  "sec-ch-ua"="`"Chromium`";v=`"156`""',
    '} `',
    '-ContentType "application/json" `',
    '-Body ([System.Text.Encoding]::UTF8.GetBytes("{`"t`":`"$([char]27700)$([char]55357)$([char]56832)`"}"))',
  ].join('\n');
  itReads([
    [
      "Chrome's copy",
      fromChrome,
      `PUT ${URL}?q=$top`,
      'sec-ch-ua: "Chromium";v="156"',
      'User-Agent: Mozilla/5.0 (X11)',
      'Cookie: sid=a=1; theme=dark',
      'Content-Type: application/json',
      'json {"t":"水😀"}',
    ],
    [
      "Postman's snippet",
      `$headers = New-Object "System.Collections.Generic.Dictionary[[String],[String]]"\n$headers.Add("Content-Type", "application/json")\n\n$body = @"\n{\n \`"a\`": 1\n}\n"@\n\n$response = Invoke-RestMethod '${URL}' -Method 'POST' -Headers $headers -Body $body\n$response | ConvertTo-Json`,
      `POST ${URL}`,
      'Content-Type: application/json',
      'json {\n "a": 1\n}',
    ],
    [
      'splatting, and every digit',
      `$p = @{\n Uri = '${URL}'; Method = 'Post'\n Headers = @{ Authorization = "Bearer $env:TOKEN" }\n ContentType = 'application/json'\n Body = @{ id = 18446744073709551615; on = $true; tags = @('a') } | ConvertTo-Json -Compress\n}\nirm @p`,
      `POST ${URL}`,
      'Authorization: Bearer {{TOKEN}}',
      'Content-Type: application/json',
      'json {"id":18446744073709551615,"on":true,"tags":["a"]}',
    ],
    ['a table as a query', `PS C:\\> iwr ${URL} -Body @{q='a b'}`, `GET ${URL}?q=a+b`],
  ]);

  it('names what is cut short, and what it leaves out', () => {
    expect(() => readCommand(`iwr ${URL} -Headers @{ a = 'b'`)).to.throw('A closing } is missing');
    expect(readCommand(`iwr ${URL} -Proxy http://p.test`).notes).to.eql([
      'The parameter -proxy was left out.',
    ]);
  });
});

describe('pasting HTTP', () => {
  itReads([
    [
      'a request as it is sent',
      'POST /orders?a=%2B HTTP/1.1\nHost: api.test:443\nContent-Type: application/json\nContent-Length: 7\n\n{"a":1}\n',
      'POST https://api.test:443/orders?a=%2B',
      'Content-Type: application/json',
      'json {"a":1}',
    ],
    ['a line from a manual', `DELETE ${URL}/7`, `DELETE ${URL}/7`],
    [
      "HTTP/2's fields",
      ':authority\napi.test\n:method\nHEAD\n:path\n/orders\n:scheme\nhttps\naccept\n*/*',
      `HEAD ${URL}`,
      'accept: */*',
    ],
    [
      'chunks',
      `PUT ${URL} HTTP/1.1\nTransfer-Encoding: chunked\nContent-Type: text/plain\n\n2\nab\n3\nxyz\n0\n\n`,
      `PUT ${URL}`,
      'Content-Type: text/plain',
      'text abxyz',
    ],
    [
      'chunks that look like sizes',
      `PUT ${URL} HTTP/1.1\nTransfer-Encoding: chunked\nContent-Type: text/plain\n\n2\n12\n1\n0\n0\n\n`,
      `PUT ${URL}`,
      'Content-Type: text/plain',
      'text 120',
    ],
  ]);

  it('says what it guessed or lacks', () => {
    expect(readCommand('GET / HTTP/1.1\nHost: api.test').notes.join()).to.contain('https was guessed');
    expect(readCommand(`POST ${URL}\nContent-Length: 9`).notes.join()).to.contain('does not hold the body');
    expect(() => readCommand('GET /orders HTTP/1.1')).to.throw('names no host');
  });
});

describe('pasting cURL after variables', () => {
  itReads([
    ['export', `export T=1\ncurl ${URL} -H "X-T: $T" -H 'X-U: $T'`, `GET ${URL}`, 'X-T: 1', 'X-U: $T'],
    ['one made of another', `$ H=api.test; U="https://$H"\n$ curl $U/orders?n=\${N:-5}`, `GET ${URL}?n=5`],
    ['several words', `OPTIONS="-X PUT" && curl $OPTIONS ${URL}`, `PUT ${URL}`],
    ["cmd's set", raw`set T=1${'\n'}curl ${URL} -H "X-T: %t%"`, `GET ${URL}`, 'X-T: 1'],
  ]);
});

describe('a template in a pasted body', () => {
  const isLiteral = (options, ...names) =>
    Boolean(
      readCommand(`curl ${URL} ${options}`, new Map(names.map((name) => [name, '1']))).request.literalBraces,
    );

  it("is sent as written, unless it names the user's variables", () => {
    expect(isLiteral(`-d 'Hi {{user.name}}'`)).to.equal(true);
    expect(isLiteral(`-d 'Hi {{user.name}}'`, 'user.name')).to.equal(false);
    expect(isLiteral(`-d "Hi $NAME {{user.name}}"`)).to.equal(false);
  });
});

describe('pasting other text', () => {
  for (const text of [
    '',
    'localhost:3000',
    '{{base url}}/a',
    '[::1]:80/a',
    `${URL}?q=a b`,
    `${URL}?a=1\n&b=2`,
  ])
    it(`takes ${JSON.stringify(text)} for a URL`, () => expect(mayBeUrl(text)).to.equal(true));

  for (const [text, words] of [
    ['Dear all,\nsee below', 'is not a URL'],
    [`wget ${URL}`, 'A wget command'],
    [`http POST ${URL} a=1`, 'An HTTPie command'],
    [`import requests\nrequests.get("${URL}")`, 'Python code'],
    ['HTTP/1.1 200 OK\nServer: x', 'a response'],
    ['{"a": 1}', 'This is JSON'],
    [`${URL}\n${URL}`, 'several URLs'],
    [`${URL} ${URL}`, 'several URLs'],
    ['openapi: 3.1.0\npaths: {}', 'Choose "Import"'],
  ])
    it(`says "${words}" of ${JSON.stringify(text)}`, () => {
      expect(mayBeUrl(text)).to.equal(false);
      expect(() => readCommand(text)).to.throw(words);
    });
});
