import { createServer, METHODS } from 'node:http';
import { createServer as createDoor } from 'node:net';
import { Duplex } from 'node:stream';
import { deflateSync, gzipSync } from 'node:zlib';

const METHOD_HEADER = 'x-real-method';

/** What the scripts of published collections look for in an answer. */
const PERSON = {
  email: 'a@example.com',
  username: 'ann',
  bio: null,
  image: null,
  token: 'user-token',
  following: false,
};
const ARTICLE = {
  slug: 'a-slug',
  title: 'A title',
  tagList: ['dragons', 'training'],
  favoritesCount: 0,
  author: PERSON,
};
const API_ANSWER = {
  id: 7,
  access_token: 'access-token',
  refresh_token: 'refresh-token',
  expires_in: 3600,
  user: PERSON,
  profile: PERSON,
  article: ARTICLE,
  articles: [ARTICLE],
  articlesCount: 1,
  comment: { id: 8, body: 'A comment', author: PERSON },
  comments: [],
  tags: [],
};

function group(pairs) {
  const grouped = {};
  for (const [name, value] of pairs)
    grouped[name] = Object.hasOwn(grouped, name) ? [grouped[name], value].flat() : value;
  return grouped;
}

async function readBody(body, type = '') {
  const read = { data: {}, files: {}, form: {}, json: null };
  try {
    if (!/form-/.test(type)) {
      read.data = String(body);
      return { ...read, data: JSON.parse(read.data), json: JSON.parse(read.data) };
    }
    const fields = [...(await new Response(body, { headers: { 'content-type': type } }).formData())];
    for (const [, file] of fields.filter(([, value]) => typeof value !== 'string'))
      read.files[file.name] =
        `data:application/octet-stream;base64,${Buffer.from(await file.arrayBuffer()).toString('base64')}`;
    return { ...read, form: group(fields.filter(([, value]) => typeof value === 'string')) };
  } catch {
    return read;
  }
}

/** Answers as Postman's echo service does, as far as its test collections ask. */
async function answer({ method, headers }, url, body) {
  const args = group(url.searchParams);
  const [, route, detail] = url.pathname.split('/');
  const cookies = group((headers.cookie?.split('; ') ?? []).map((pair) => pair.split('=')));
  const echo = { args, ...(await readBody(body, headers['content-type'])), headers, method, url: url.href };
  const redirect = (location, status = 302, more = {}) => [status, { location, ...more }, ''];
  const challenge = (header, passes) =>
    passes ? [200, {}, { authenticated: true }] : [401, { 'www-authenticate': header }, 'Unauthorized'];
  switch (route) {
    case 'cookies': {
      const ending = detail === 'delete' ? '; Max-Age=0' : '';
      const lines = Object.entries(args).map(([name, value]) => `${name}=${value}; Path=/${ending}`);
      // The real service has a session. With no cookie left after a redirect, newman would send the old ones.
      if (ending) lines.push('session=1; Path=/');
      return detail ? redirect('/cookies', 302, { 'set-cookie': lines }) : [200, {}, { cookies }];
    }
    case 'redirect-to':
      return redirect(args.url, Number(args.status_code ?? args.status ?? 302));
    case 'redirect':
      return redirect(detail > 1 ? `/redirect/${detail - 1}` : '/get');
    case 'status':
      if (detail >= 307 && detail <= 308) return redirect('/post', Number(detail));
      return [Number(detail) || 200, {}, { status: Number(detail) }];
    case 'response-headers':
      return [200, args, args];
    case 'basic-auth':
      return challenge('Basic realm="Users"', headers.authorization === `Basic ${btoa('postman:password')}`);
    case 'digest-auth':
      return challenge(
        'Digest realm="Users", nonce="server-nonce", qop="auth"',
        headers.authorization?.includes('server-nonce'),
      );
    case 'gzip':
      return [200, { 'content-encoding': 'gzip' }, gzipSync(JSON.stringify({ gzipped: true, ...echo }))];
    case 'deflate':
      return [
        200,
        { 'content-encoding': 'deflate' },
        deflateSync(JSON.stringify({ deflated: true, ...echo })),
      ];
    case 'type':
      return [200, { 'content-type': `text/${detail}` }, '<food><key>Homestyle Breakfast</key></food>'];
    default:
      if (route > 0) return redirect(`/${route - 1}`);
      return [
        200,
        {},
        /^(get|post|put|patch|delete|headers)$/.test(route) ? echo : { ...API_ANSWER, ...echo },
      ];
  }
}

/**
 * Stands for every host that a collection names, and keeps what it receives. It answers as if it were `posesAs`, and
 * hangs up on a request that `refuses` holds for.
 */
export async function startStandIn({ posesAs, refuses } = {}) {
  const received = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    const { [METHOD_HEADER]: method = request.method, ...sent } = request.headers;
    const kept = { method, target: request.url, headers: sent, body };
    received.push(kept);
    if (refuses?.(kept)) return response.socket.end();
    response.setHeader('connection', 'close');
    try {
      const [status, headers, content] = await answer(
        { method, headers: sent },
        new URL(origin + request.url),
        body,
      );
      response.writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers });
      response.end(
        typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
      );
    } catch {
      response.writeHead(400).end();
    }
  });
  // Node reads only the methods that it knows, so another travels in a header. Each connection has one request.
  const door = createDoor((socket) => {
    socket.on('error', () => socket.destroy());
    socket.once('data', (first) => {
      const text = first
        .toString('latin1')
        .replace(/^(\S+)(.*\r\n)/, (line, method, rest) =>
          METHODS.includes(method) ? line : `POST${rest}${METHOD_HEADER}: ${method}\r\n`,
        );
      const inner = new Duplex({
        read() {},
        write: (chunk, _, done) => socket.write(chunk, () => done()),
        final: (done) => socket.end(done),
      });
      server.emit('connection', inner);
      inner.push(Buffer.from(text, 'latin1'));
      socket.on('data', (chunk) => inner.push(chunk));
    });
  }).unref();
  await new Promise((resolve) => door.listen(0, '127.0.0.1', resolve));
  const { port } = door.address();
  const origin = posesAs ?? `http://127.0.0.1:${port}`;
  return {
    origin,
    port,
    /** What has come since the last call. */
    take: () => received.splice(0),
    close: () => door.close(),
  };
}
