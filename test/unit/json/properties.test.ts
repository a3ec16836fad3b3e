import { expect } from 'chai';
import fc from 'fast-check';
import { Kind } from '../../../core/json/tag';
import { reformat } from '../../../core/json/text';
import { ENCODERS } from '../../encode';
import { isCalledValid, minified, outcomeOf, read } from './reading';

const value = fc.jsonValue({ stringUnit: 'binary', maxDepth: 4 });
const container = fc.oneof(
  fc.array(value, { maxLength: 4 }),
  fc.dictionary(fc.string(), value, { maxKeys: 4 }),
);
const written = (values) =>
  fc.tuple(values, fc.constantFrom('', '  ', '\t')).map(([one, indent]) => JSON.stringify(one, null, indent));
const line = container.map((one) => JSON.stringify(one));
const several = (items) => fc.array(items, { minLength: 2, maxLength: 5 });
const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 6 });

const DIALECTS = {
  'strict JSON': written(value),
  'JSON Lines': several(line).map((lines) => lines.join('\n')),
  'JSON Lines with bad lines': several(
    fc.oneof(
      line,
      line.map((text) => text.slice(0, -2)),
      fc.string(),
    ),
  ).map((lines) => lines.join('\r\n')),
  'concatenated values': several(written(container)).map((values) => values.join('')),
  'RFC 7464 sequences': several(written(value)).map((values) => values.map((one) => `\x1e${one}\n`).join('')),
  JSONP: written(container).map((text) => `/**/ typeof show === 'function' && show(${text});\n`),
  'guard prefixes': written(container).map((text) => `)]}',\n${text}`),
  'comments, trailing commas and NaN': written(value).map(
    (text) => `// é\n[ /* a */ ${text} , NaN, -Infinity, // b\n] /**/`,
  ),
  'text before': written(container).map((text) => `Warning: café\n${text}`),
  'text after': written(value).map((text) => `${text}\nTook 3 µs`),
  'loose strings': written(value).map((text) => `{'a':"\t\\x",'b':${text}}`),
  'cut-off text': fc.tuple(written(container), fc.nat()).map(([text, at]) => text.slice(0, at % text.length)),
};

function valueAt(index, node) {
  const children = [...index.children(node)];
  const kind = index.kind(node);
  if (kind === Kind.Array) return children.map((child) => valueAt(index, child));
  if (kind === Kind.Object)
    return Object.fromEntries(children.map((child) => [index.key(child), valueAt(index, child)]));
  return kind === Kind.String ? index.text(node) : JSON.parse(index.source(node));
}

describe('reading, for any input', () => {
  for (const [dialect, texts] of Object.entries(DIALECTS))
    it(`gives one index and the same findings in any chunks and encoding: ${dialect}`, () => {
      const delivery = fc.record({
        encoding: fc.constantFrom(...Object.keys(ENCODERS)),
        mark: fc.constantFrom('', '\uFEFF'),
        contentType: fc.constantFrom('application/json', 'application/x-ndjson'),
      });
      const property = fc.property(texts, delivery, sizes, (text, { encoding, mark, contentType }, cuts) => {
        const bytes = ENCODERS[encoding](mark + text);
        expect(outcomeOf(read(bytes, { contentType, sizes: cuts }))).to.eql(
          outcomeOf(read(bytes, { contentType })),
        );
      });
      fc.assert(property, { numRuns: 150 });
    });

  it('gives the values that JSON.parse gives, in every encoding', () => {
    const encoding = fc.constantFrom(...Object.keys(ENCODERS));
    fc.assert(
      fc.property(written(value), encoding, sizes, (text, name, cuts) => {
        const contentType = `application/json; charset=${name}`;
        const document = read(ENCODERS[name](text), { contentType, sizes: cuts });
        expect(isCalledValid(document)).to.equal(true);
        expect(valueAt(document.index, 0)).to.eql(JSON.parse(text));
      }),
      { numRuns: 300 },
    );
  });

  it('gives back the very bytes that it received', () => {
    fc.assert(
      fc.property(fc.uint8Array(), sizes, (bytes, cuts) => {
        expect(Buffer.concat(read(bytes, { sizes: cuts }).received())).to.eql(Buffer.from(bytes));
      }),
    );
  });

  it('never calls the start of a valid document malformed while more may come', () => {
    fc.assert(
      fc.property(written(value), fc.nat(), (text, at) => {
        const bytes = Buffer.from(text);
        const document = read('', { ends: false });
        document.write(bytes.subarray(0, at % bytes.length));
        expect(document.status()).to.deep.include({ faults: [], notices: [] });
      }),
      { numRuns: 300 },
    );
  });

  it('reads every good line around a bad one', () => {
    const lines = fc.array(line, { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(lines, line, lines, (before, broken, after) => {
        const bad = broken.slice(0, -1);
        const text = [...before, bad, ...after].join('\n');
        expect(minified(read(text))).to.equal(`[${[...before, JSON.stringify(bad), ...after]}]`);
      }),
    );
  });

  it('formats as JSON.stringify does', () => {
    fc.assert(
      fc.property(value, (one) => {
        expect(reformat(JSON.stringify(one), '  ')).to.equal(JSON.stringify(one, null, 2));
      }),
    );
  });
});
