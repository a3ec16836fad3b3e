import fc from 'fast-check';
import { writePairs } from '../../../core/http/encoded-pairs';
import { prepareRequest } from '../../../core/http/prepare-request';
import { createRequest } from '../../../core/http/request';
import { readImport } from '../../../core/import-export/import-file';
import { readPostmanCollection } from '../../../core/import-export/postman/read-postman-collection';
import { Report } from '../../../core/import-export/reading/report';

export const row = (name, value, enabled = true) => ({ name, value, enabled });
export const WITH_SECRETS = { includeSecrets: true, secrets: [] };
export const importJson = (value) => readImport(new TextEncoder().encode(JSON.stringify(value)));
export const readCollection = (data) => readPostmanCollection({ data }, new Report()).collections[0];
export const importBack = async ({ content }) => readImport(new Uint8Array(await content.arrayBuffer()));

/** What a draft sends, in a form that chai can compare. */
export function asSent(draft) {
  const { body, ...head } = prepareRequest(draft);
  return { ...head, body: Buffer.from(body ?? []).toString('latin1') };
}

/** Text that a shell, JavaScript or Python would act on if it were quoted badly. */
const AWKWARD = `it's "q" \\ \\n $HOME $(echo x) \`echo y\` \${z} !! %PATH% ^ & | ; # * ~ é水😀 ''' """ </script>`;

export const BYTES = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

/** Requests that real clients must deliver unchanged. Each URL is a path, for the demo API's origin to go before. */
export const REQUESTS = Object.entries({
  'an encoded query': {
    url: '/e?sig=a%2Bb%3D&q=x%26y&flag&f[a]=1&s=a+b',
    disabledParameters: [row('off', '1', false)],
  },
  'a big number': {
    method: 'POST',
    body: { kind: 'json', text: '{"ref": 18446744073709551615, "p": 1.10}' },
  },
  'awkward text': {
    method: 'PUT',
    headers: [row('X-Note', `it's "q" \\ $HOME \`x\``), row('X-Off', '1', false), row('X-Empty', '')],
    body: { kind: 'text', text: `@${AWKWARD}\nEOF\n` },
  },
  'control characters': {
    method: 'PATCH',
    body: { kind: 'text', text: `\ufeff${AWKWARD}\r\n\t\x1b[0m\x7f\u0085\u2028\u202e\u{e0041}1` },
  },
  'a form': {
    method: 'POST',
    body: { kind: 'form', text: 'a=x%20y&b=%26%C3%A9%21', disabled: [row('c', '1', false)] },
  },
  'a form with its own spelling': {
    method: 'POST',
    body: { kind: 'form', text: 'b=x+y&a=%7e&b=*', disabled: [] },
  },
  GraphQL: {
    method: 'POST',
    body: { kind: 'graphql', query: '{ order(id: "7") {\n id } }', variables: '{"n": 9007199254740993}' },
  },
  'a multipart form': {
    method: 'POST',
    body: {
      kind: 'multipart',
      parts: [
        row('note', `@${AWKWARD}`),
        {
          ...row('scan', ''),
          file: { fileName: 'scan.bin', type: 'application/octet-stream', base64: BYTES.toString('base64') },
        },
      ],
    },
  },
  'a binary file': {
    method: 'PUT',
    body: {
      kind: 'file',
      file: { fileName: 'scan.bin', type: 'image/png', base64: BYTES.toString('base64') },
    },
  },
  'a body too long for an argument': { method: 'POST', body: { kind: 'text', text: "水'\n".repeat(50_000) } },
  'Basic auth': { method: 'DELETE', auth: { kind: 'basic', username: 'zoë', password: 'pä:ss' } },
  'a bearer token': { method: 'HEAD', auth: { kind: 'bearer', token: 't.o-k' } },
  'an API key in the query': {
    url: '/e?a=1',
    auth: { kind: 'api-key', name: 'key', value: 'k-1', place: 'query' },
  },
  'headers that a page may not set': {
    method: 'PURGE',
    headers: [row('Cookie', 'sid=1; b=2'), row('Origin', 'https://app.test'), row('User-Agent', 'probe/1')],
  },
  'a header in UTF-8': { headers: [row('X-City', 'Łódź')] },
}).map(([name, changes]) => ({ name, request: createRequest({ url: '/e', ...changes }) }));

const text = fc
  .oneof(
    fc.string(),
    fc.string({ unit: 'binary' }),
    fc.constantFrom(AWKWARD, '18446744073709551615', 'a\r\nb'),
  )
  .filter((value) => !value.includes('{{'));
const word = fc.stringMatching(/^[a-z][a-z\d-]{0,6}$/);
const rows = (name, value, enabled = fc.boolean()) =>
  fc.array(fc.record({ name, value, enabled }, { noNullPrototype: true }), { maxLength: 3 });
const pairs = rows(text, text, fc.constant(true)).map((fields) => writePairs(fields));
const headerValue = text.map((value) => value.replace(/[\r\n\0]/g, '').trim());
const kind = (name, members = {}) =>
  fc.record({ kind: fc.constant(name), ...members }, { noNullPrototype: true });
const filled = (arbitrary) => arbitrary.filter((value) => value.length > 0);

/** Any request without files or variables. */
export const anyRequest = fc
  .record({
    method: fc.constantFrom('POST', 'PUT', 'PATCH', 'DELETE', 'REPORT'),
    url: fc
      .tuple(fc.webUrl({ size: 'small' }), pairs)
      .map(([url, query]) => url + (query && `?${query}`))
      .filter((url) => URL.canParse(url)),
    disabledParameters: rows(text, text, fc.constant(false)),
    headers: fc
      .uniqueArray(fc.tuple(word, headerValue, fc.boolean()), { selector: ([name]) => name, maxLength: 3 })
      .map((all) => all.map(([name, value, enabled]) => row(`X-${name}`, value, enabled))),
    body: fc.oneof(
      kind('none'),
      kind('json', { text: filled(text) }),
      kind('text', { text: filled(text) }),
      kind('form', { text: filled(pairs), disabled: rows(text, text, fc.constant(false)) }),
      kind('multipart', { parts: filled(rows(filled(text), text)) }),
      kind('graphql', { query: text, variables: fc.constantFrom('', '{"id":9223372036854775807}') }),
    ),
    auth: fc.oneof(
      kind('none'),
      kind('basic', { username: text, password: text }),
      kind('bearer', { token: word }),
      kind('api-key', {
        name: fc.constant('X_Key'),
        value: headerValue,
        place: fc.constantFrom('header', 'query'),
      }),
    ),
    useCookies: fc.boolean(),
    followRedirects: fc.boolean(),
  })
  .map((changes) => createRequest(changes));
