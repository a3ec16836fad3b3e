import { expect } from 'chai';
import fc from 'fast-check';
import { writeHar } from '../../../core/import-export/har/write-har';
import {
  writePostmanCollection,
  writePostmanEnvironment,
} from '../../../core/import-export/postman/write-postman';
import { readCommand } from '../../../core/import-export/read-command';
import { writeSnippet } from '../../../core/import-export/write-snippet';
import { createCollection, createFolder, createSavedRequest } from '../../../core/saved/collection';
import { createEnvironment } from '../../../core/saved/environment';
import { anyRequest, asSent, importBack, REQUESTS, WITH_SECRETS } from './requests';

const RUNS = { numRuns: 300 };
const examples = REQUESTS.map(({ request }) => [{ ...request, url: `https://api.test${request.url}` }]);
const anyVariables = fc.array(
  fc.record(
    { name: fc.string(), value: fc.string({ unit: 'binary' }), enabled: fc.boolean(), secret: fc.boolean() },
    { noNullPrototype: true },
  ),
);

describe('export, then import', () => {
  it('gives the same request, folders and variables through Postman', async () => {
    const property = fc.asyncProperty(anyRequest, anyVariables, async (request, variables) => {
      const collection = createCollection(
        'Shop',
        [createFolder('Orders', [createSavedRequest('One', request)])],
        variables,
      );
      const [back] = (await importBack(await writePostmanCollection(collection, WITH_SECRETS))).additions
        .collections;
      const [folder] = back.items;
      expect([back.name, folder.name, folder.items[0].name]).to.deep.equal(['Shop', 'Orders', 'One']);
      expect(back.variables).to.deep.equal(variables);
      // The export may spell out the Content-Type that the body implies.
      const read = folder.items[0].request;
      expect({ ...read, headers: read.headers.slice(0, request.headers.length) }).to.deep.equal(request);
      expect(asSent(read).headers).to.have.deep.members(asSent(request).headers);
    });
    await fc.assert(property, RUNS);
  });

  it('gives the same environment through Postman', async () => {
    const property = fc.asyncProperty(anyVariables, async (variables) => {
      const { additions } = await importBack(
        writePostmanEnvironment(createEnvironment('Staging', variables), WITH_SECRETS),
      );
      expect(additions.environments[0]).to.deep.include({ name: 'Staging', variables });
    });
    await fc.assert(property);
  });

  it('sends the same bytes, and keeps the response, through HAR', async () => {
    const property = fc.asyncProperty(anyRequest, fc.uint8Array(), async (request, bytes) => {
      const { method, url, headers } = asSent(request);
      const response = {
        method,
        url,
        status: 201,
        reason: 'Made',
        headers: [{ name: 'ETag', value: '"1"' }],
        sentHeaders: headers,
        hops: [],
        firstByteMs: 5,
      };
      const exchange = {
        startedAt: 1_700_000_000_123,
        request,
        response,
        totalMs: 12,
        bodyBytes: bytes.length,
      };
      const [back] = (
        await importBack(await writeHar([{ exchange, body: new Blob([bytes]) }], WITH_SECRETS, '1.0'))
      ).additions.history;
      expect(asSent(back.exchange.request)).to.deep.equal(asSent(request));
      expect({ ...back.exchange, request }).to.deep.equal(exchange);
      expect(new Uint8Array(await back.body.arrayBuffer())).to.deep.equal(bytes);
    });
    await fc.assert(property, {
      ...RUNS,
      examples: examples.map(([request]) => [request, new Uint8Array(0)]),
    });
  });

  for (const language of ['cURL', 'fetch']) {
    it(`sends the same bytes through a ${language} snippet`, () => {
      const property = fc.property(anyRequest, (request) => {
        const back = readCommand(writeSnippet(language, request).text).request;
        expect(asSent(back)).to.deep.equal(asSent(request));
        expect(back.followRedirects).to.equal(request.followRedirects);
      });
      fc.assert(property, { ...RUNS, examples });
    });
  }
});
