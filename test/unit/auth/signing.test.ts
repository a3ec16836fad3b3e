import { execFile } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { mock } from 'node:test';
import { promisify } from 'node:util';
import { expect } from 'chai';
import newman from 'newman';
import { createAuth } from '../../../core/http/auth';
import { findObstacle } from '../../../core/http/browser-limits';
import { prepareRequest } from '../../../core/http/prepare-request';
import { createRequest } from '../../../core/http/request';
import { fillVariables } from '../../../core/http/variables';
import { readImport } from '../../../core/import-export/import-file';
import { readCommand } from '../../../core/import-export/read-command';
import { writeSnippet } from '../../../core/import-export/write-snippet';
import { awsScope } from '../../../core/signing/aws-scope';
import { noteDigest, resumeDigest } from '../../../core/signing/digest-sessions';
import { answerChallenge, findChallenge } from '../../../core/signing/sign-digest';
import { signRequest } from '../../../core/signing/sign-request';
import { withToken } from '../../../core/oauth/token';
import { startDemoApi } from '../../../fixtures/demo-api';
import { digestRoute } from '../../digest-route';

const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const pem = (type) => privateKey.export({ type, format: 'pem' });

const OAUTH1 = {
  consumerKey: 'ck',
  consumerSecret: 'D+E $%@',
  token: 't/1',
  tokenSecret: 'tś',
  signatureMethod: 'HMAC-SHA1',
  timestamp: '1700000000',
  nonce: 'n1',
  version: '1.0',
  addParamsToHeader: true,
};
const HAWK = { authId: 'id', authKey: 'kéy', algorithm: 'sha256', timestamp: '1700000000', nonce: 'n1' };
const AWS = {
  accessKey: 'AKIDEXAMPLE',
  secretKey: 'wJalr/K7+EXAMPLE',
  region: 'eu-west-1',
  service: 'execute-api',
};
const QUERY = '/a%20b/c?b=2&a=%C3%A9&a=1&a-b=x%2By';
const json = {
  method: 'POST',
  body: { mode: 'raw', raw: '{"é":1.10}' },
  header: [{ key: 'Content-Type', value: 'application/json; charset=utf-8' }],
};
const form = { method: 'POST', body: { mode: 'urlencoded', urlencoded: [{ key: 'q', value: 'a b&é' }] } };

const CASES = [
  ['oauth1', OAUTH1],
  ['oauth1', { ...OAUTH1, realm: 'a b', callback: 'https://app.test/?a', verifier: 'v' }, form],
  ['oauth1', { ...OAUTH1, signatureMethod: 'HMAC-SHA256', includeBodyHash: true }, json],
  ['oauth1', { ...OAUTH1, signatureMethod: 'HMAC-SHA512', addParamsToHeader: false, token: '', version: '' }],
  ['oauth1', { ...OAUTH1, addParamsToHeader: false }, form],
  ['oauth1', { ...OAUTH1, signatureMethod: 'PLAINTEXT' }],
  ['oauth1', { ...OAUTH1, signatureMethod: 'RSA-SHA1', privateKey: pem('pkcs1') }],
  ['oauth1', { ...OAUTH1, signatureMethod: 'RSA-SHA256', privateKey: pem('pkcs8').replaceAll('\n', '\r\n') }],
  ['hawk', HAWK],
  ['hawk', { ...HAWK, algorithm: 'sha1', extraData: 'say "x"', app: 'app', delegation: 'd' }],
  ['hawk', { ...HAWK, includePayloadHash: true }, json],
  ['awsv4', AWS],
  ['awsv4', { ...AWS, sessionToken: 'FQo/+=' }, json],
  ['awsv4', { accessKey: 'AK', secretKey: 'SK' }, { header: [{ key: 'X-Amz-Target', value: 'a   b' }] }],
  ['awsv4', { ...AWS, service: 's3' }, { ...json, method: 'PUT', path: '/bucket/a%20b.json?tagging' }],
  ['awsv4', { ...AWS, addAuthDataToQuery: true, sessionToken: 'FQo/+=' }],
  [
    'digest',
    {
      username: 'ada',
      password: 'pä:ss',
      realm: 'r',
      nonce: 'n',
      algorithm: 'SHA-512-256',
      qop: 'auth-int',
      nonceCount: '00000002',
      clientNonce: 'c',
      opaque: 'o',
    },
    json,
  ],
  ['oauth2', { accessToken: 'abc', headerPrefix: 'Token' }],
  ['oauth2', { accessToken: 'abc', headerPrefix: '' }],
  ['oauth2', { accessToken: 'abc', addTokenTo: 'queryParams' }, { path: '/?access_token=old&a=1' }],
  ['bearer', { token: '' }],
  ['apikey', { key: 'a', value: 'x%2By/=', in: 'query' }],
];

describe('signing', () => {
  it('drops a typed Authorization beside OAuth 1.0 in the query, only as Postman does', async () => {
    const auth = createAuth('oauth1', { consumerKey: 'k', place: 'query' });
    const headers = [{ name: 'Authorization', value: 'OAuth old', enabled: true }];
    for (const postmanRules of [true, undefined]) {
      const signed = await signRequest(
        createRequest({ url: 'https://api.test/', auth, headers, postmanRules }),
      );
      expect(signed.headers).to.eql(postmanRules ? [] : headers);
    }
  });

  let api;
  before(async () => (api = await startDemoApi()));
  after(() => api.close());
  afterEach(() => mock.timers.reset());

  const header = ({ headers }, wanted) => headers.find(({ name }) => name.toLowerCase() === wanted)?.value;

  /** AWS signs the time, so ours is set to that of the request which is compared. */
  async function signAsAt({ target, headers }, request) {
    const date = headers['x-amz-date'] ?? /X-Amz-Date=(\w+)/.exec(target)?.[1];
    if (date)
      mock.timers.enable({
        apis: ['Date'],
        now: Date.parse(date.replace(/(....)(..)(.....)(..)/, '$1-$2-$3:$4:')),
      });
    const { auth } = request;
    return prepareRequest(
      auth.kind === 'oauth2' ? withToken(request, auth, auth.token) : await signRequest(request),
    );
  }

  describe('sends what newman sends', () => {
    let received, imported;
    before(async () => {
      const item = CASES.map(([type, settings, { path = QUERY, ...request } = {}]) => ({
        request: {
          url: api.origin + path,
          ...request,
          auth: { type, [type]: Object.entries(settings).map(([key, value]) => ({ key, value })) },
        },
      }));
      const collection = {
        info: {
          name: 'Auth',
          schema: 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json',
        },
        item,
      };
      imported = (await readImport(Buffer.from(JSON.stringify(collection)))).additions.collections[0].items;
      await promisify(newman.run)({ collection });
      received = [...api.received];
      expect(received).to.have.length(CASES.length);
    });
    CASES.forEach(([type, settings], at) =>
      it(`${type} ${at}: ${Object.keys(settings).slice(-2)}`, async () => {
        const theirs = received[at];
        const ours = await signAsAt(theirs, fillVariables(imported[at].request, new Map()).request);
        // newman orders AWS's parameters its own way, and quotes Digest's algorithm against the RFC.
        const parts = (target) => (type === 'awsv4' ? target.split(/[?&]/).sort() : target);
        expect(parts(ours.url.slice(api.origin.length))).to.eql(parts(theirs.target));
        expect(header(ours, 'authorization')).to.equal(
          theirs.headers.authorization?.replace(/algorithm="(.*?)"/, 'algorithm=$1'),
        );
        for (const name of ['x-amz-date', 'x-amz-security-token', 'x-amz-content-sha256'])
          expect(header(ours, name), name).to.equal(theirs.headers[name]);
        expect(Buffer.from(ours.body ?? []).toString()).to.equal(theirs.body.toString());
      }),
    );
  });

  describe('Digest', () => {
    const auth = createAuth('digest', { username: 'ada', password: 'pä:ss' });
    for (const options of [
      {},
      { qop: '' },
      { algorithm: 'MD5-sess' },
      { algorithm: 'SHA-256', qop: 'auth-int' },
      { qop: 'auth-int,auth' },
    ])
      it(`answers ${JSON.stringify(options)}`, async () => {
        const request = createRequest({
          method: 'POST',
          url: `${digestRoute(api, options)}?a=1`,
          body: { kind: 'text', text: 'é' },
          auth,
        });
        const send = (draft) => {
          const { url, headers, ...rest } = prepareRequest(draft);
          return fetch(url, { ...rest, headers: headers.map(({ name, value }) => [name, value]) });
        };
        const refusal = await send(await signRequest(request));
        const challenge = findChallenge([...refusal.headers].map(([name, value]) => ({ name, value })));
        expect((await send(answerChallenge(request, auth, challenge))).status).to.equal(200);
        expect((await send(answerChallenge(request, { ...auth, password: 'x' }, challenge))).status).to.equal(
          401,
        );
      });

    it('answers the last challenge again, only under the same auth and at the same origin', async () => {
      const request = createRequest({ url: 'http://a.test/', auth });
      const headers = [
        { name: 'WWW-Authenticate', value: 'Digest realm="r", nonce="n", qop="auth-int,auth"' },
      ];
      noteDigest(auth, { request, response: { hops: [{ status: 401, headers }] } });
      const sent = async (saved, url) =>
        (await signRequest(resumeDigest(saved, { ...request, url }))).headers;
      expect((await sent(auth, 'http://a.test/b'))[0].value).to.contain(
        'nonce="n", uri="/b", qop=auth, nc=00000002',
      );
      expect(await sent(auth, 'http://b.test/')).to.deep.equal([]);
      expect(await sent({ ...auth }, 'http://a.test/')).to.deep.equal([]);
    });

    it('passes over a challenge whose algorithm it lacks', () => {
      const value = 'Digest algorithm=SM3, nonce="1", Bearer nonce="2", Digest nonce="3"';
      expect(findChallenge([{ name: 'WWW-Authenticate', value }])).to.eql({ nonce: '3' });
    });
  });

  describe('as cURL', () => {
    const run = async (request) => {
      const { text } = writeSnippet('cURL', request);
      expect(readCommand(text).request.auth).to.eql(request.auth);
      return (await promisify(execFile)('bash', ['-c', text], { env: { PATH: process.env.PATH } })).stdout;
    };

    it('has curl answer Digest, and reads that command back', async () => {
      const auth = createAuth('digest', { username: 'ada', password: 'pä:ss' });
      expect(await run(createRequest({ url: digestRoute(api), auth }))).to.equal('{"isRight":true}');
    });

    it('has curl sign for AWS as we do, and reads that command back', async () => {
      const request = createRequest({
        url: `${api.origin}/echo?a=1`,
        auth: createAuth('aws', { ...AWS, sessionToken: 'FQo' }),
      });
      await run(request);
      const theirs = api.received.at(-1);
      expect(header(await signAsAt(theirs, request), 'authorization')).to.equal(theirs.headers.authorization);
    });
  });

  it("reads AWS's region and service from the host", () => {
    const scopes = {
      'abc.execute-api.eu-west-1.amazonaws.com': 'execute-api eu-west-1',
      'my.bucket.s3.us-gov-west-1.amazonaws.com': 's3 us-gov-west-1',
      's3-eu-west-1.amazonaws.com': 's3 eu-west-1',
      'iam.amazonaws.com': 'iam us-east-1',
      'search-x.eu-west-1.es.amazonaws.com': 'es eu-west-1',
      'api.shop.test': 'execute-api us-east-1',
    };
    for (const [host, scope] of Object.entries(scopes))
      expect(Object.values(awsScope(createAuth('aws'), `https://${host}/`)).join(' ')).to.equal(scope);
  });

  it('names what is missing or unsupported, rather than send without it', async () => {
    const url = 'https://shop.test/';
    const obstacle = (kind, members) => findObstacle(createRequest({ url, auth: createAuth(kind, members) }));
    expect(obstacle('unsupported', { type: 'ntlm' })).to.contain('NTLM is not supported');
    expect(obstacle('aws', { accessKey: 'a' })).to.contain('secret key');
    expect(obstacle('hawk')).to.contain('Hawk id');
    const auth = createAuth('oauth1', { consumerKey: 'k', signatureMethod: 'RSA-SHA1', privateKey: 'x' });
    expect((await signRequest(createRequest({ url, auth })).catch((error) => error)).message).to.contain(
      'not an RSA key',
    );
  });
});
