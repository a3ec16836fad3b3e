import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import { expect } from 'chai';
import fc from 'fast-check';
import ts from 'typescript';
import { parseDocument } from '../../../core/json/text';
import { inferShape, MOST_FIELDS } from '../../../core/type-inference/infer-shape';
import { writeJsonSchema } from '../../../core/type-inference/write-json-schema';
import { writeTypeScript } from '../../../core/type-inference/write-typescript';
import { runToEnd } from '../../../core/work';

const shapeOf = (json) => runToEnd(inferShape(parseDocument(json).index, 0));
const typesOf = (json) => writeTypeScript(shapeOf(json), 'Root', '  ');
const validatorOf = (json) =>
  new Ajv({ allowUnionTypes: true }).compile(JSON.parse(writeJsonSchema(shapeOf(json), '')));

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(1, 1.5, 'x', true, null),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom('a', 'items', 'a b', '', '1', 'record', 'root', '水'), tie('value'), {
      maxKeys: 4,
    }),
  ),
}));
const byId = Array.from({ length: MOST_FIELDS + 9 }, (_, at) => [
  `k${at}`,
  at % 2 ? { a: at } : { b: [null] },
]);
const DICTIONARY = JSON.stringify(Object.fromEntries(byId));
const LOCK = readFileSync(new URL('../../../package-lock.json', import.meta.url), 'utf8');
const USERS = JSON.stringify({
  users: Object.fromEntries([...'abcdefghijklmnopqrst'].map((id) => [id, { name: id, age: 3 }])),
});
const DOCUMENTS = [
  LOCK,
  USERS,
  readFileSync(new URL('../../../fixtures/documents/order.json', import.meta.url), 'utf8'),
  DICTIONARY,
  `${'{"in":['.repeat(40)}${']}'.repeat(40)}`,
  ...fc.sample(value, { seed: 1, numRuns: 60 }).map((sample) => JSON.stringify(sample)),
];

/** The positions of the modules that do not compile. */
function failing(modules) {
  const options = { strict: true, lib: ['lib.es5.d.ts'], types: [], noEmit: true, skipLibCheck: true };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => modules[parseInt(name)] ?? readFile(name);
  const program = ts.createProgram(
    modules.map((_, at) => `${at}.ts`),
    options,
    host,
  );
  return ts.getPreEmitDiagnostics(program).map(({ file }) => parseInt(file.fileName));
}

describe('types of a node', () => {
  it('merge the items of an array', () => {
    expect(typesOf('{"entries":[{"id":1,"id":2,"tags":[]},{"id":null,"tags":["a",1],"a b":{}}]}')).to.equal(
      'export interface Root {\n  entries: Entry[];\n}\n\nexport interface Entry {\n' +
        '  id: number | null;\n  tags: (string | number)[];\n  "a b"?: Record<string, unknown>;\n}\n',
    );
    expect(typesOf(DICTIONARY)).to.contain('Record<string, RootItem>');
    expect(typesOf('{"id":9007199254740993}')).to.contain('JSON.parse rounds it');
    expect(typesOf('['.repeat(9000))).to.contain('unknown[]');
  });

  it('make a Record of a map, and require none of its keys', () => {
    expect(typesOf(USERS)).to.equal(
      'export interface Root {\n  users: Record<string, User>;\n}\n\n' +
        'export interface User {\n  name: string;\n  age: number;\n}\n',
    );
    const validate = validatorOf(USERS);
    expect([{ z: { name: 'z', age: 1 } }, { z: { name: 1 } }].map((users) => validate({ users }))).to.eql([
      true,
      false,
    ]);
    expect(typesOf('{"2024-01-01":1,"2024-01-02":2.5,"2024-01-03":null}')).to.contain(
      'Record<string, number | null>',
    );
    const lock = typesOf(LOCK);
    expect(lock)
      .to.contain('packages: Record<string, Package>')
      .and.contain(' dependencies?: Record<string, string>');
    expect(lock.split('\n').length).to.be.below(100);
  });

  it('keep the fields of a record', () => {
    for (const json of [
      '{"billing":{"city":"a"},"shipping":{"city":"b"}}',
      '{"first":"a","last":"b","line1":"c","line2":"d","line3":"e","zip":"f","city":"g","land":"h"}',
      '[{"p50":1,"p90":2,"p99":3},{"p50":1,"p90":2,"p99":3}]',
      '{"a":{"w":1},"b":{"x":1},"c":{"y":1},"d":{"z":1}}',
    ])
      expect(typesOf(json)).not.to.contain('Record');
  });

  it('compile, and accept their document but not another', () => {
    const assign = (from, json) => `${typesOf(from)}const value: Root = ${JSON.stringify(JSON.parse(json))};`;
    expect(failing([assign('[{"a":1}]', '[{}]'), ...DOCUMENTS.map((json) => assign(json, json))])).to.eql([
      0,
    ]);
  });

  it('validate their document as JSON Schema, but not another', () => {
    for (const json of DOCUMENTS) expect(validatorOf(json)(JSON.parse(json)), json).to.equal(true);
    const validate = validatorOf('[{"a":1},{"a":2,"b":null}]');
    expect([[{ a: 3 }], [{ a: 1.5 }], [{}]].map((other) => validate(other))).to.eql([true, false, false]);
  });
});
