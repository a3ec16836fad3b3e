import { expect } from 'chai';
import { createAuth } from '../../../core/http/auth';
import { createRequest } from '../../../core/http/request';
import { fillVariables } from '../../../core/http/variables';
import { findSettingsFault, typedToken } from '../../../core/oauth/check-settings';
import { obtainToken, renewToken } from '../../../core/oauth/obtain-token';
import { endsSignIn } from '../../../core/oauth/redirect-target';
import { isFresh, tokenIdentity } from '../../../core/oauth/token';

const oauth2 = (members) =>
  createAuth('oauth2', {
    grant: 'client-credentials',
    signInUrl: 'https://id.test/in',
    tokenUrl: 'https://id.test/token',
    clientId: 'app',
    ...members,
  });

/** A token server that gives these answers in turn. */
function agentWith(...answers) {
  const posted = [];
  const post = async (request) => {
    const [status, text] = answers[posted.push(request) - 1];
    return { status, text };
  };
  return { posted, post };
}
const failureOf = (promise) =>
  promise.then(
    () => 'no failure',
    ({ message }) => message,
  );

describe('OAuth 2.0', () => {
  it('reads a token from a form, and a lifetime given as text', async () => {
    for (const text of ['access_token=a%2Bb&expires_in=60', '{"access_token":"a+b","expires_in":"60"}']) {
      const { accessToken, expiresAt, obtainedAt } = await obtainToken(oauth2(), agentWith([200, text]));
      expect([accessToken, expiresAt - obtainedAt]).to.eql(['a+b', 60_000]);
    }
  });

  it("gives the server's reason for a refusal", async () => {
    const answers = [
      [
        400,
        '{"error":"invalid_scope","error_description":"No such scope."}',
        '400: invalid_scope: No such scope.',
      ],
      [200, '{"ok":false,"error":"bad_code"}', '200: bad_code.'],
      [502, '<html>', '502 with no access token.'],
      [200, 'null', '200 with no access token.'],
    ];
    for (const [status, text, said] of answers)
      expect(await failureOf(obtainToken(oauth2(), agentWith([status, text])))).to.equal(
        `The token server answered ${said}`,
      );
  });

  it('puts the client and its own parameters where the settings say', async () => {
    const parameter = (name, place, step = 'token') => ({ name, value: 'a b', enabled: true, step, place });
    const parameters = [
      parameter('resource', 'body'),
      parameter('resource', 'body'),
      parameter('q', 'query'),
      parameter('X-H', 'header'),
      parameter('no', 'body', 'refresh'),
    ];
    const agent = agentWith([200, 'access_token=a']);
    await obtainToken(oauth2({ clientSecret: 's&', clientPlace: 'body', parameters }), agent);
    const [{ url, body, headers, auth, useCookies }] = agent.posted;
    expect([url, body.text, headers[1].name, auth.kind, useCookies]).to.eql([
      'https://id.test/token?q=a%20b',
      'grant_type=client_credentials&client_id=app&client_secret=s%26&resource=a%20b&resource=a%20b',
      'X-H',
      'none',
      false,
    ]);
  });

  it('renews before the end, keeps a refresh token that is not replaced, and starts again only if refused', async () => {
    const token = { accessToken: 'old', refreshToken: 'r', obtainedAt: 0, expiresAt: 3_600_000 };
    expect([3_569_000, 3_571_000].map((now) => isFresh(token, now))).to.eql([true, false]);
    expect(await renewToken(oauth2(), token, agentWith([200, 'access_token=new']))).to.include({
      accessToken: 'new',
      refreshToken: 'r',
    });
    const refusing = agentWith([400, 'error=invalid_grant'], [200, 'access_token=new']);
    expect(await renewToken(oauth2(), token, refusing)).to.include({
      accessToken: 'new',
      refreshToken: undefined,
    });
    expect(await failureOf(renewToken(oauth2(), token, agentWith([503, ''])))).to.contain('503');
  });

  it('uses no code that answers another sign-in, and reads an implicit token from the fragment', async () => {
    const agent = (answer) => ({ ...agentWith(), signIn: async ({ state }) => `app:/done${answer(state)}` });
    expect(
      await failureOf(
        obtainToken(
          oauth2({ grant: 'code' }),
          agent(() => '?code=1&state=other'),
        ),
      ),
    ).to.contain('state');
    expect(
      await obtainToken(
        oauth2({ grant: 'implicit' }),
        agent((state) => `#access_token=t&state=${state}`),
      ),
    ).to.include({ accessToken: 't' });
  });

  it("knows a sign-in's end from the pages on the way", () => {
    const order = { redirectUri: 'https://App.test', state: 's' };
    expect(endsSignIn('https://app.test/?code=1', order)).to.equal(true);
    expect(endsSignIn('https://app.test/login?code=1&state=s', order)).to.equal(false);
    expect(endsSignIn('https://any.test/cb?state=s&code=1', { ...order, redirectUri: '' })).to.equal(true);
    expect(endsSignIn('https://any.test/cb?state=inner&code=1', { ...order, redirectUri: '' })).to.equal(
      false,
    );
  });

  it('shares a token between sends whose state differs, but not between audiences', () => {
    const identity = (name, value) =>
      tokenIdentity(
        oauth2({ parameters: [{ name, value, enabled: true, step: 'sign-in', place: 'query' }] }),
      );
    expect(identity('state', '1')).to.equal(identity('state', '2'));
    expect(identity('audience', '1')).not.to.equal(identity('audience', '2'));
  });

  it('needs the variables of the client only when there is no token', () => {
    const fill = (variables) =>
      fillVariables(
        createRequest({ auth: oauth2({ clientId: '{{id}}', token: '{{token}}' }) }),
        new Map(variables),
      );
    const given = fill([['token', 't']]);
    expect([given.unknown, typedToken(given.request.auth)]).to.eql([[], 't']);
    const { auth } = fill([]).request;
    expect(typedToken(auth)).to.equal(undefined);
    expect(findSettingsFault(auth)).to.contain('{{id}} has no value');
  });
});
