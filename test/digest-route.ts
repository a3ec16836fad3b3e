import { createHash } from 'node:crypto';

/** A route that lets ada in with the password `pä:ss`, and checks her answer as RFC 7616 says. */
export function digestRoute(api, { algorithm = 'MD5', qop = 'auth' } = {}) {
  const name = algorithm.replace('-sess', '').replace('SHA-', 'sha');
  const hash = (data) => createHash(name).update(data).digest('hex');
  return api.route(({ request, response }) => {
    const pairs = (request.headers.authorization ?? '').matchAll(/(\w+)=(?:"((?:[^"\\]|\\.)*)"|([^,]*))/g);
    const given = Object.fromEntries([...pairs].map(([, key, inQuotes, bare]) => [key, inQuotes ?? bare]));
    const login = hash('ada:a, "shop":pä:ss');
    const expected = [
      algorithm.endsWith('-sess') ? hash(`${login}:n0nce:${given.cnonce}`) : login,
      'n0nce',
      ...(qop ? [given.nc, given.cnonce, given.qop] : []),
      hash(`${request.method}:${request.target}${qop === 'auth-int' ? `:${hash(request.body)}` : ''}`),
    ];
    const isRight =
      given.response === hash(expected.join(':')) && given.opaque === 'op' && given.uri === request.target;
    const digest = `Digest realm="a, \\"shop\\"", nonce="n0nce", opaque="op", algorithm=${algorithm}`;
    response.writeHead(isRight ? 200 : 401, {
      'content-type': 'application/json',
      ...(!isRight && {
        'www-authenticate': ['Basic realm="other"', qop ? `${digest}, qop="${qop}"` : digest],
      }),
    });
    response.end(JSON.stringify({ isRight }));
  });
}
