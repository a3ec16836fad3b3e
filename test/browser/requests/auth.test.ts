import { expect } from 'chai';
import { createAuth } from '../../../core/http/auth';
import { createRequest } from '../../../core/http/request';
import { createCollection, createSavedRequest } from '../../../core/saved/collection';
import { digestRoute } from '../../digest-route';
import { accessibilityViolations } from '../support/accessibility';
import { eventually } from '../support/eventually';
import { expectTexts, useWorkbench } from '../workbench/workbench';
import { APP_SCHEME_URI, CLIENT_SECRET, startIdentityServer } from './identity-server';
import { editorIn } from './request-editor';

describe('auth', () => {
  const workbench = useWorkbench();
  let api, identity, bench, editor, redirectUri;
  before(async () => {
    ({ api } = workbench);
    redirectUri = `${api.origin}/callback`;
    identity = await startIdentityServer(redirectUri);
  });
  after(() => identity.close());
  beforeEach(async () => {
    identity.grants = [];
    bench = await workbench.open();
    editor = editorIn(bench.page);
  });

  /** Fills the Auth tab, by its labels. */
  async function setAuth(fields) {
    await editor.tab('Auth');
    for (const [label, value] of Object.entries(fields)) {
      if (/^(Auth type|Grant)$/.test(label))
        await editor.role('combobox', label).selectOption({ label: value });
      else await editor.role('textbox', label).fill(value);
    }
  }
  async function setOAuth2(fields) {
    await editor.fill({ url: `${identity.origin}/orders` });
    await setAuth({ 'Auth type': 'OAuth 2.0', 'Token URL': `${identity.origin}/token`, ...fields });
  }
  const asApp = () => ({ 'Sign-in URL': `${identity.origin}/auth`, 'Client id': 'app', Scope: 'openid' });
  async function windowOf(button) {
    const [opened] = await Promise.all([
      workbench.extension.context.waitForEvent('page'),
      editor.click(button),
    ]);
    return opened;
  }
  const follow = (window, name) => window.getByRole('link', { name }).click({ noWaitAfter: true });

  it('signs in with PKCE, refreshes before the end, and keeps the tokens out of storage and snippets', async () => {
    await setOAuth2({ ...asApp(), 'Redirect URI': redirectUri });
    expect(await accessibilityViolations(bench.page)).to.eql([]);
    const window = await windowOf('Send');
    await follow(window, 'Allow');
    await editor.shows('"ada"');
    await eventually(() => expect(window.isClosed()).to.equal(true));
    expect(api.received.filter(({ target }) => target.startsWith('/callback'))).to.eql([]);

    await expectTexts(bench.history, [/200/]);
    await workbench.extension.stopServiceWorker(bench.page);
    await editor.click('Send');
    await expectTexts(bench.history, [/200/, /200/]);
    expect(identity.grants).to.eql(['authorization_code']);
    await bench.page.evaluate('{ const { now } = Date; Date.now = () => now() + 3_580_000; }');
    await editor.click('Send');
    await expectTexts(bench.history, [/200/, /200/, /200/]);
    expect(identity.grants).to.eql(['authorization_code', 'refresh_token']);

    const kept = JSON.stringify(await bench.stored()) + (await bench.backUp({ secrets: true }));
    for (const token of identity.tokens) expect(kept).not.to.contain(token);
    await bench.page.evaluate('navigator.clipboard.writeText = async (text) => void (window.copied = text)');
    const copied = (text) =>
      eventually(async () => expect(await bench.page.evaluate('window.copied')).to.contain(text));
    await editor.click('Request actions');
    await bench.choose('Copy as cURL');
    await copied('Bearer YOUR_ACCESS_TOKEN');
    await editor.click('Copy with secrets');
    await copied(`Bearer ${identity.tokens.at(-2)}`);
  });

  it("says why a sign-in gave no token, and takes a redirect to an app's own scheme", async () => {
    await workbench.extension.context.clearCookies();
    await setOAuth2({ ...asApp(), Scope: 'openid profile', 'Redirect URI': APP_SCHEME_URI });
    const closed = await windowOf('Send');
    await closed.getByRole('link', { name: 'Allow' }).waitFor();
    await closed.close();
    await editor.alerts('there is no OAuth 2.0 token. The sign-in window was closed.');
    await setAuth({ Scope: 'openid email' });
    await follow(await windowOf('Get new token'), 'Deny');
    await editor.alerts('The sign-in was refused: access_denied.');
    await follow(await windowOf('Get new token'), 'Allow');
    await editor.shows('A fetched token is sent until');
    await editor.click('Forget token');
    await editor.shows('No token yet');
  });

  it('takes a redirect that a script makes, with no redirect URI given', async () => {
    const signInUrl = api.route(({ response, url }) => {
      const target = `${redirectUri}#access_token=from-fragment&state=${url.searchParams.get('state')}`;
      response.setHeader('content-type', 'text/html').end(`<script>location = '${target}'</script>`);
    });
    await setOAuth2({ Grant: 'Implicit', 'Sign-in URL': signInUrl, 'Client id': 'app' });
    await editor.send({ url: `${api.origin}/echo` });
    await editor.shows('Bearer from-fragment');
  });

  it('gets tokens for a client and for a password, and sends them under the prefix', async () => {
    await setOAuth2({ Grant: 'Client credentials', 'Client id': 'service', 'Client secret': 'wrong' });
    await editor.click('Send');
    await editor.alerts('The token server answered 401: invalid_client');
    await bench.page.getByText('More settings').click();
    await setAuth({ 'Client secret': CLIENT_SECRET, 'Header prefix': 'Token' });
    await editor.click('Send');
    await editor.shows('"service"');
    await editor.shows(`"Token ${identity.tokens.at(-1)}"`);
    await setAuth({ Grant: 'Password', 'User name': 'grace', Password: 'pä ss&' });
    await editor.click('Send');
    await editor.shows('"grace"');
  });

  it('answers a Digest challenge once, also behind a redirect, and lists it', async () => {
    const url = digestRoute(api);
    await editor.fill({ method: 'POST', url: api.serve('', { location: url }, 303), body: '{}' });
    await setAuth({ 'Auth type': 'Digest', 'User name': 'ada', Password: 'wrong' });
    api.received.length = 0;
    await editor.click('Send');
    await editor.status('401');
    expect(
      api.received.map(({ method, headers }) => `${method} ${headers.authorization?.slice(0, 6)}`),
    ).to.eql(['POST undefined', 'GET undefined', 'GET Digest']);
    await setAuth({ Password: 'pä:ss' });
    await editor.click('Send');
    await editor.status('200');
    await editor.chip.click();
    await expectTexts(editor.details.locator('.response-hop .badge'), ['303', '401']);
  });

  it("signs a WebSocket's handshake", async () => {
    await editor.fill({ url: `${api.origin.replace('http', 'ws')}/socket` });
    await setAuth({ 'Auth type': 'Hawk', 'Hawk id': 'ada', 'Hawk key': 'k' });
    await editor.click('Connect');
    await editor.shows('"type":"welcome"');
    await bench.page.getByText('"type":"welcome"').first().click();
    await editor.shows(/Hawk id=.{1,2}ada/);
  });

  it('signs in a run, with one token for all, and sends nothing under a type that it lacks', async () => {
    const client = createAuth('oauth2', {
      grant: 'client-credentials',
      tokenUrl: `${identity.origin}/token`,
      clientId: '{{client}}',
      clientSecret: CLIENT_SECRET,
      headerPrefix: 'Run',
      scope: 'run',
    });
    const auths = [
      client,
      client,
      createAuth('aws', { accessKey: '{{client}}', secretKey: 's' }),
      createAuth('oauth1', { consumerKey: '{{client}}' }),
      createAuth('hawk', { id: '{{client}}', secretKey: 's' }),
      createAuth('unsupported', { type: 'ntlm' }),
    ];
    const items = auths.map((auth) =>
      createSavedRequest(auth.kind, createRequest({ url: `${api.origin}/echo`, auth })),
    );
    const variables = [{ name: 'client', value: 'service', enabled: true, secret: false }];
    await bench.add({ collections: [createCollection('Signed', items, variables)] });
    await bench.tab('Collections').click();
    api.received.length = 0;
    await bench.act(bench.entries.first(), 'Run…');
    await editor.click('Start run');
    await editor.shows('NTLM is not supported');
    const bearer = `Run ${identity.tokens.at(-1)}`;
    const starts = [
      bearer,
      bearer,
      'AWS4-HMAC-SHA256 Credential=service/',
      'OAuth oauth_consumer_key="service"',
      'Hawk id="service"',
    ];
    expect(api.received.map(({ headers }, at) => headers.authorization.slice(0, starts[at]?.length))).to.eql(
      starts,
    );
    expect(identity.grants).to.eql(['client_credentials']);
  });
});
