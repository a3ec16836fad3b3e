import { expect } from 'chai';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { writeExactJson } from '../../../core/import-export/reading/exact-data';
import { parseExactJson } from '../../../core/import-export/reading/parse-exact-json';
import { parseYaml } from '../../../core/import-export/reading/parse-yaml';

const asJson = (yaml) => writeExactJson(parseYaml(yaml), '');

describe('exact JSON', () => {
  it('keeps digits and the order of keys', () => {
    const text = '{"30":[9007199254740993,1.10,-0,2E+7,5],"4":{"__proto__":"a\\"b"},"e":{},"n":null}';
    expect(writeExactJson(parseExactJson(text), '')).to.equal(text);
  });

  it('takes each kind of line end', () => {
    for (const end of ['\n', '\r\n', '\r'])
      expect(asJson(['a:', '  - 1', 'b: 2', ''].join(end))).to.equal('{"a":[1],"b":2}');
  });

  it('agrees with the built-in JSON on all else', () => {
    const agrees = (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      expect(writeExactJson(parseExactJson(text), indent)).to.equal(text);
    };
    fc.assert(fc.property(fc.jsonValue(), fc.constantFrom('', '  '), agrees));
  });
});

describe('YAML', () => {
  const cases = [
    ['[18446744073709551615, 1.10, 1e400, -0]', '[18446744073709551615,1.10,1e400,-0]'],
    ['[+1, .5, 2., 007, 0, 0xFFFFFFFFFFFFFFFF, 0o17, .inf]', '[1,0.5,2,7,0,18446744073709551615,15,".inf"]'],
    ['404: a\n200: b\n1.10: c\nnull: d', '{"404":"a","200":"b","1.10":"c","null":"d"}'],
    ['- 2026-01-02\n- no\n- "1"\n- ~\n- !!binary YQ==', '["2026-01-02","no","1",null,"YQ=="]'],
    ['- &a {x: 1, y: 1}\n- <<: [*a, {x: 3, z: 3}]\n  y: 2', '[{"x":1,"y":1},{"x":1,"z":3,"y":2}]'],
    ['---\na: 1\n---\n', '{"a":1}'],
  ];
  for (const [yaml, json] of cases) it(JSON.stringify(yaml), () => expect(asJson(yaml)).to.equal(json));

  it('reads back any value', () => {
    const values = fc.jsonValue().filter((value) => !/"<<"|e[+-]\d/.test(JSON.stringify(value)));
    const agrees = (value) => JSON.stringify(parseYaml(stringify(value))) === JSON.stringify(value);
    fc.assert(fc.property(values, agrees));
  });

  it('takes thousands of aliases, but no bomb, circle or bottomless nest', () => {
    expect(parseYaml(`- &a {b: 1}\n${'- *a\n'.repeat(5000)}`)).to.have.length(5001);
    const levels = Array.from({ length: 30 }, (_, at) => `- &a${at + 1} [${`*a${at}, `.repeat(9)}]`);
    expect(() => parseYaml(['- &a0 ha', ...levels].join('\n'))).to.throw(
      /alias \*a\d+ at line \d+.* repeats/,
    );
    expect(() => parseYaml('a: &a\n  b: *a')).to.throw('*a at line 2, column 6 is inside its own anchor');
    expect(() => parseYaml('a: *b')).to.throw('has no anchor');
    expect(() => parseYaml('['.repeat(5000) + ']'.repeat(5000))).to.throw('nests more than 500 deep');
  });
});
