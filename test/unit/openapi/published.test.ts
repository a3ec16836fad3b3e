import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { parse } from 'yaml';
import { createOracle, operationsOf } from './ajv-oracle';
import { readApi } from './read-api';

const FOLDER =
  process.env.OPENAPI_DIR ??
  (process.env.CONFORMANCE_DIR && path.join(process.env.CONFORMANCE_DIR, 'openapi'));

/** Their bodies must be both a string and an integer, which no value is. */
const IMPOSSIBLE = ['PUT /anything/quirks/polymorphism', 'PATCH /anything/quirks/polymorphism'];

describe('published API descriptions', () => {
  if (!FOLDER) return void it('needs CONFORMANCE_DIR');

  for (const name of readdirSync(FOLDER).filter((file) => /\.(json|ya?ml)$/.test(file)))
    it(`${name} has all its operations, with bodies that pass their schemas under ajv`, async () => {
      const text = readFileSync(path.join(FOLDER, name), 'utf8');
      const description = name.endsWith('.json') ? JSON.parse(text) : parse(text, { maxAliasCount: -1 });
      const { requests } = await readApi(text, { fileName: name });
      const operations = operationsOf(description);
      expect(requests.map(({ operation }) => operation.key)).to.have.members(
        operations.map(({ key }) => key),
      );

      const errorsOf = createOracle(description);
      const bodies = new Map(requests.map(({ operation, request }) => [operation.key, request.body]));
      const faults = operations
        .filter(
          ({ key, schemaPath, hasExample }) => schemaPath && !hasExample && bodies.get(key).kind === 'json',
        )
        .filter(({ key }) => !IMPOSSIBLE.includes(key))
        .flatMap(({ key, schemaPath }) =>
          errorsOf(schemaPath, JSON.parse(bodies.get(key).text)).map((error) => `${key}: ${error}`),
        );
      expect(faults).to.eql([]);
    });
});
