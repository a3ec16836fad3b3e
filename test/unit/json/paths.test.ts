import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { raw as jq } from 'jq-wasm';
import { jsonpath } from 'json-p3';
import { pathOf, resolvePath } from '../../../core/json/path';
import { formatPath, parsePointer } from '../../../core/json/path-syntax';
import { parseDocument } from '../../../core/json/text';
import { jsonText } from '../../../core/json/write-json';

const awkward = fc.constantFrom(
  '',
  'a.b',
  'c d',
  '0',
  "it's",
  '"',
  '\\',
  "\\'",
  '~/',
  '$',
  'é',
  '\n',
  '\u202e',
  '\\(x)',
  'and',
);
// json-p3 refuses \u escapes of control characters, which RFC 9535 allows.
const key = fc.oneof(awkward, fc.string({ unit: 'grapheme', maxLength: 4 }));
const anyPath = fc.array(fc.oneof(key, fc.nat(3)), { maxLength: 5 });

/** A document with "leaf" at the path, and the path as the index reads it back. */
function documentWith(path) {
  const text = path.reduceRight(
    (inner, step) =>
      typeof step === 'number' ? `[${'0,'.repeat(step)}${inner}]` : `{${JSON.stringify(step)}:${inner}}`,
    '"leaf"',
  );
  const { index } = parseDocument(text);
  return { text, index, copied: pathOf(index, index.rowAtOffset(Buffer.from(text).lastIndexOf('"leaf"'))) };
}

describe('copied paths', () => {
  it('read as people write them', () => {
    const path = ['a.b', 0, 'c d', '0', 'name'];
    expect(formatPath(path, 'jsonpath')).to.equal("$['a.b'][0]['c d']['0'].name");
    expect(formatPath(path, 'javascript')).to.equal('json["a.b"][0]["c d"]["0"].name');
    expect(formatPath(path, 'jq')).to.equal('.["a.b"][0]["c d"]["0"].name');
    expect(formatPath(path, 'pointer')).to.equal('/a.b/0/c d/0/name');
    expect(formatPath([], 'jq')).to.equal('.');
  });

  it('resolve to their node as JSONPath, JavaScript and JSON Pointer', () => {
    fc.assert(
      fc.property(anyPath, (path) => {
        const { text, index, copied } = documentWith(path);
        const json = JSON.parse(text);
        expect(jsonpath.query(formatPath(copied, 'jsonpath'), json).values()).to.eql(['leaf']);
        expect(runInNewContext(formatPath(copied, 'javascript'), { json })).to.equal('leaf');
        const pointer = formatPath(copied, 'pointer');
        expect(jsonPatch.getValueByPointer(json, pointer)).to.equal('leaf');
        expect(index.text(resolvePath(index, parsePointer(pointer)))).to.equal('leaf');
      }),
    );
  });

  it('resolve to their node in real jq', async () => {
    await fc.assert(
      fc.asyncProperty(anyPath, async (path) => {
        const { text, copied } = documentWith(path);
        expect((await jq(text, formatPath(copied, 'jq'))).stdout.trim()).to.equal('"leaf"');
      }),
      { numRuns: 60 },
    );
  });
});

describe('copied values', () => {
  const copy = (text, indent = '') => jsonText(parseDocument(text).index, 0, indent);

  it('keep numbers, escapes, order and duplicates as written', () => {
    const text = '{"30":9223372036854775807,"4":[2.5E+7,3.10,-0],"4":"\\u00e9\\/"}';
    expect(copy(copy(text, '\t'))).to.equal(text);
  });

  it('are indented as JSON.stringify indents', () => {
    fc.assert(
      fc.property(fc.jsonValue(), fc.constantFrom('', '  ', '\t'), (value, indent) => {
        expect(copy(JSON.stringify(value, null, 3), indent)).to.equal(JSON.stringify(value, null, indent));
      }),
    );
  });

  for (const [text, copied] of [
    ['{"a":[1, /* two */ 2,],}', '{"a":[1,2]}'],
    ['{"a":[1,{"b":', '{"a":[1,{}]}'],
    [`{'a':'it\\'s "so"'}`, '{"a":"it\'s \\"so\\""}'],
    ['{"n":1}\noops\n{"n":2}\n', '[{"n":1},"oops",{"n":2}]'],
  ])
    it(`are valid JSON for ${JSON.stringify(text)}`, () => expect(copy(text)).to.equal(copied));
});
