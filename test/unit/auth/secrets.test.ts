import { expect } from 'chai';
import { createAuth } from '../../../core/http/auth';
import { createRequest } from '../../../core/http/request';
import { readImport } from '../../../core/import-export/import-file';
import { writePostmanCollection } from '../../../core/import-export/postman/write-postman';
import { writeSnippet } from '../../../core/import-export/write-snippet';
import { createCollection, createFolder, createSavedRequest } from '../../../core/saved/collection';
import { withoutTokens } from '../../../core/saved/oauth-secrets';
import { redact } from '../../../core/saved/redact';

const url = 'https://shop.test/';
const OAUTH2 = createAuth('oauth2', {
  grant: 'password',
  tokenUrl: `${url}token`,
  clientSecret: 'SECRET-1',
  password: 'SECRET-2',
  token: 'SECRET-token',
  headerPrefix: 'Token',
  parameters: [{ name: 'audience', value: 'shop', enabled: false, step: 'refresh', place: 'header' }],
  kept: [{ name: 'tokenName', value: 'mine' }],
});
const AUTHS = [
  OAUTH2,
  createAuth('oauth1', {
    consumerKey: 'k',
    consumerSecret: 'SECRET-3',
    token: 'SECRET-4',
    tokenSecret: 'SECRET-5',
    privateKey: 'SECRET-6',
    hashesBody: true,
  }),
  createAuth('digest', { username: 'u', password: 'SECRET-7', ignoresChallenge: true }),
  createAuth('aws', { accessKey: 'a', secretKey: 'SECRET-8', sessionToken: 'SECRET-9', place: 'query' }),
  createAuth('hawk', { id: 'i', secretKey: 'SECRET-10', algorithm: 'sha1' }),
  createAuth('unsupported', {
    type: 'ntlm',
    kept: [
      { name: 'password', value: 'SECRET-11' },
      { name: 'disableRetryRequest', value: 'true', isJson: true },
    ],
  }),
];
const saved = (auth) => createSavedRequest(auth.kind, createRequest({ url, auth }));

describe('the secrets of an auth', () => {
  const exported = async (includeSecrets) =>
    (
      await writePostmanCollection(createCollection('All', AUTHS.map(saved)), { includeSecrets, secrets: [] })
    ).content.text();

  it('come back from an export that includes them, with every setting', async () => {
    const { items } = (await readImport(Buffer.from(await exported(true)))).additions.collections[0];
    expect(items.map(({ request }) => request.auth)).to.eql(AUTHS);
  });

  it('are in no other export', async () => {
    expect(await exported(false)).not.to.contain('SECRET');
  });

  it("leave a backup without OAuth's token, at any depth", () => {
    const folder = {
      ...createFolder('F', [saved(OAUTH2), saved({ ...OAUTH2, token: '{{token}}' })]),
      auth: OAUTH2,
    };
    const text = JSON.stringify(withoutTokens({ ...createCollection('C', [folder]), auth: OAUTH2 }));
    expect(text).to.contain('{{token}}').and.not.contain('SECRET-token');
  });

  it('leave a snippet with a placeholder for the token or signature', () => {
    for (const auth of [OAUTH2, AUTHS[1], AUTHS[3], AUTHS[4]]) {
      const { text, withheld } = writeSnippet('Python', createRequest({ url, auth }));
      expect(text)
        .to.match(/Token YOUR_ACCESS_TOKEN|YOUR_SIGNATURE/)
        .and.not.contain('SECRET');
      expect(withheld).to.match(/token|signature/);
    }
    expect(() => writeSnippet('fetch', createRequest({ url, auth: AUTHS[2] }))).to.throw(
      'Copy this request as cURL',
    );
  });

  it('leave a typed header in history, so that the request can be sent again', async () => {
    const headers = [{ name: 'Authorization', value: 'Bearer typed-one', enabled: true }];
    const request = createRequest({ url, headers, auth: { kind: 'inherit' } });
    const response = { url, sentHeaders: headers, headers: [], hops: [] };
    expect((await redact({ exchange: { request, response } }, [])).exchange.request).to.eql(request);
  });

  it('leave history without a token, wherever it went and whoever repeats it', async () => {
    const places = [
      { url, sentHeaders: [{ name: 'Authorization', value: 'Token SECRET-token/+' }] },
      { url: `${url}?access_token=SECRET-token%2F%2B`, sentHeaders: [] },
    ];
    for (const auth of [OAUTH2, { kind: 'inherit' }])
      for (const place of places) {
        const exchange = {
          request: createRequest({ url, auth }),
          response: { ...place, headers: [], hops: [] },
        };
        const kept = await redact({ exchange, body: new Blob(['"SECRET-token/+"']) }, [
          { name: 'p', value: 'password' },
        ]);
        expect(JSON.stringify(kept.exchange) + (await kept.body.text())).not.to.contain('SECRET-token');
        expect(kept.exchange.request.auth.grant).to.equal(auth.grant);
      }
  });
});
