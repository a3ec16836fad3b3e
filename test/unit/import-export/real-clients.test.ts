import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { prepareRequest } from '../../../core/http/prepare-request';
import { writePostmanCollection } from '../../../core/import-export/postman/write-postman';
import { readCommand } from '../../../core/import-export/read-command';
import { writeSnippet } from '../../../core/import-export/write-snippet';
import { createCollection, createSavedRequest } from '../../../core/saved/collection';
import { startDemoApi } from '../../../fixtures/demo-api';
import { BYTES, REQUESTS, WITH_SECRETS } from './requests';

const NEWMAN = createRequire(import.meta.url).resolve('newman/bin/newman.js');
const RUNNERS = {
  cURL: ['bash', 'snippet.sh'],
  fetch: [process.execPath, 'snippet.mjs'],
  Python: ['python3', 'snippet.py'],
};

describe('real clients', () => {
  let api;
  let folder;
  before(async () => {
    api = await startDemoApi();
    folder = await mkdtemp(path.join(tmpdir(), 'verbatim-clients-'));
    await writeFile(path.join(folder, 'scan.bin'), BYTES);
  });
  after(() => Promise.all([api.close(), rm(folder, { recursive: true })]));

  const atApi = (request) => ({ ...request, url: api.origin + request.url });

  /** Runs a file, with no proxy or `.curlrc` of the user's in the way, and returns what the server received. */
  async function run(program, fileName, content, args = [fileName]) {
    await writeFile(path.join(folder, fileName), content);
    api.received.length = 0;
    const env = { PATH: process.env.PATH, HOME: folder, CURL_HOME: folder };
    await promisify(execFile)(program, args, { cwd: folder, env }).catch(({ stdout, stderr }) =>
      expect.fail(stdout + stderr),
    );
    return [...api.received];
  }

  /** Clients add headers of their own, and some choose their own multipart boundary. */
  function expectSame(received, draft) {
    const { method, url, headers, body } = prepareRequest(draft);
    const sentType = headers.find(({ name }) => /^content-type$/i.test(name))?.value;
    const [theirs, ours] = [received.headers['content-type'], sentType].map(
      (type) => /boundary=(.+)/.exec(type)?.[1],
    );
    const withOurBoundary = (text) => (theirs ? text?.replaceAll(theirs, ours) : text);
    expect(`${received.method} ${api.origin}${received.target}`).to.equal(`${method} ${url}`);
    for (const { name, value } of headers) {
      expect(withOurBoundary(received.headers[name.toLowerCase()]), name).to.equal(
        Buffer.from(value).toString('latin1'),
      );
    }
    expect(withOurBoundary(received.headers['content-type'])).to.equal(sentType);
    expect(received.headers).not.to.have.property('x-off');
    expect(withOurBoundary(received.body.toString('latin1'))).to.equal(
      Buffer.from(body ?? []).toString('latin1'),
    );
  }

  for (const [language, [program, fileName]] of Object.entries(RUNNERS)) {
    describe(`a ${language} snippet delivers`, () => {
      for (const { name, request } of REQUESTS) {
        it(name, async () => {
          const received = await run(program, fileName, writeSnippet(language, atApi(request)).text);
          expect(received).to.have.length(1);
          expectSame(received[0], atApi(request));
        });
      }
    });
  }

  describe('newman, running an exported collection, delivers', () => {
    // newman refuses such a header, which the export's report says.
    const sendable = REQUESTS.filter(({ name }) => name !== 'a header in UTF-8');
    let received;
    before(async () => {
      const items = sendable.map(({ name, request }) =>
        createSavedRequest(name, { ...request, url: `{{base}}${request.url}` }),
      );
      const base = { name: 'base', value: api.origin, enabled: true, secret: false };
      const { content, fileName } = await writePostmanCollection(
        createCollection('All', items, [base]),
        WITH_SECRETS,
      );
      received = await run(process.execPath, fileName, await content.text(), [NEWMAN, 'run', fileName]);
      expect(received).to.have.length(sendable.length);
    });
    for (const [at, { name, request }] of sendable.entries())
      it(name, () => expectSame(received[at], atApi(request)));
  });

  describe('a pasted command is read as curl sends it', () => {
    const commands = [
      String.raw`--data-raw $'{"t":"it\'s\041\xc3\xa9\cA\q"}'`,
      String.raw`-d a=1 -d "b=\"\$x\y" --data-urlencode "c=é (1)!*~'" --data-urlencode '=x=y'`,
      `-G -d a=1 --data-urlencode 'q=x y' -H 'X-Empty;' -A probe/1 -e https://app.test -r 0-9`,
      `-sXPATCH --json '{"a":' --json '1}' -u 'zoë:pä:ss' -b 'a=1'`,
      `-F a=1 -F 'b="x;y"' --form-string 'c=@z;type=a'`,
      `--oauth2-bearer abc -d @- <<EOF\na=\\$1\n&b=2\nEOF`,
    ];
    for (const options of commands) {
      it(options, async () => {
        const command = `curl ${api.origin}/e ${options}`;
        const [received] = await run('bash', 'command.sh', command);
        expectSame(received, readCommand(command).request);
      });
    }
  });
});
