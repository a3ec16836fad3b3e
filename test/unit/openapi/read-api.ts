import { readImport } from '../../../core/import-export/import-file';
import { requestsIn } from '../../../core/saved/collection';
import { createResponseCheck } from '../../../core/schema/check-response';

const bytesOf = (given) => Buffer.from(typeof given === 'string' ? given : JSON.stringify(given));

/** Imports a description that is given as text or as an object. `linked` maps addresses to either. */
export async function readApi(given, { fileName = 'api', url = undefined, linked = {} } = {}) {
  const files = new Map(Object.entries(linked).map(([address, file]) => [address, bytesOf(file)]));
  const { additions, report, unfollowed } = await readImport(bytesOf(given), fileName, {
    url,
    linked: files,
  });
  const [collection] = additions.collections;
  const requests = requestsIn(collection);
  const checkResponse = createResponseCheck(additions.records[0].value.json);
  return {
    ...additions,
    collection,
    requests,
    report,
    unfollowed,
    notes: report.map(({ text, places }) => `${text} ${places.join(', ')}`).join('\n'),
    check: (key, body, { status = 200, type = 'application/json', method = 'GET' } = {}) =>
      checkResponse(key, { method, status, headers: [{ name: 'Content-Type', value: type }] }, bytesOf(body)),
  };
}

export const api = (paths, more = {}) => ({
  openapi: '3.0.3',
  info: { title: 'Shop', version: '1' },
  servers: [{ url: 'https://shop.test/v1' }],
  paths,
  ...more,
});

export const json = (schema, more = {}) => ({ content: { 'application/json': { schema, ...more } } });
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
