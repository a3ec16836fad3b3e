import { generateKeyPairSync } from 'node:crypto';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';

/** It must be encoded inside Basic auth. */
export const CLIENT_SECRET = 's3cret+/%x';
export const APP_SCHEME_URI = 'test.shop.app:/done';

/** oidc-provider on loopback, with a public client `app`, a confidential one `service`, and a resource at `/orders`. */
export async function startIdentityServer(redirectUri) {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const identity = { origin, grants: [], tokens: [], close: () => server.close().closeAllConnections() };
  const provider = new Provider(origin, {
    clients: [
      {
        client_id: 'app',
        application_type: 'native',
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: [redirectUri, APP_SCHEME_URI],
      },
      {
        client_id: 'service',
        client_secret: CLIENT_SECRET,
        grant_types: ['client_credentials', 'password'],
        response_types: [],
      },
    ],
    jwks: {
      keys: [generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })],
    },
    cookies: { keys: ['test'] },
    // Its own pages load a font from the web.
    features: { clientCredentials: { enabled: true }, devInteractions: { enabled: false } },
    renderError: (context, out) => void (context.body = out),
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    issueRefreshToken: () => true,
    clientBasedCORS: () => true,
    ttl: {
      AccessToken: 3600,
      ClientCredentials: 3600,
      RefreshToken: 3600,
      IdToken: 60,
      Grant: 3600,
      Session: 3600,
      Interaction: 600,
    },
  });
  provider.registerGrantType(
    'password',
    async (context) => {
      const { client, params } = context.oidc;
      if (params.password !== 'pä ss&')
        return Object.assign(context, { status: 400, body: { error: 'invalid_grant' } });
      context.body = {
        access_token: await new provider.AccessToken({ accountId: params.username, client }).save(),
      };
    },
    ['username', 'password'],
  );
  provider.use(async (context, next) => {
    await next();
    if (!context.body?.access_token) return;
    identity.grants.push(context.oidc.params.grant_type);
    identity.tokens.push(...[context.body.access_token, context.body.refresh_token].filter(Boolean));
  });

  async function interact(request, response) {
    const answer = request.url.split('?')[1];
    if (!answer)
      return response
        .setHeader('content-type', 'text/html')
        .end('<a href="?yes">Allow</a> <a href="?no">Deny</a>');
    if (answer === 'no') return provider.interactionFinished(request, response, { error: 'access_denied' });
    const grant = new provider.Grant({ accountId: 'ada', clientId: 'app' });
    grant.addOIDCScope('openid');
    return provider.interactionFinished(request, response, {
      login: { accountId: 'ada' },
      consent: { grantId: await grant.save() },
    });
  }
  async function serveOrders({ headers: { authorization = '' } }, response) {
    const value = authorization.split(' ').at(-1);
    const token = (await provider.AccessToken.find(value)) ?? (await provider.ClientCredentials.find(value));
    response.writeHead(token ? 200 : 401, { 'content-type': 'application/json' });
    response.end(JSON.stringify({ caller: token?.accountId ?? token?.clientId, authorization }));
  }
  const serveProvider = provider.callback();
  server.on('request', (request, response) => {
    if (request.url.startsWith('/interaction/')) void interact(request, response);
    else if (request.url.startsWith('/orders')) void serveOrders(request, response);
    else void serveProvider(request, response);
  });
  return identity;
}
