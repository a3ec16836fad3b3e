import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { parseStrict } from '../../../core/json/text';
import { withKernel } from '../../kernel';
import { isCalledValid, minified, outcomeOf, read } from './reading';

const folder = process.env.CONFORMANCE_DIR && path.join(process.env.CONFORMANCE_DIR, 'json');

function cases(prefix) {
  return readdirSync(folder)
    .filter((name) => name.startsWith(prefix))
    .map((name) => ({ name, bytes: readFileSync(path.join(folder, name)) }));
}

const namesWhere = (all, test) => all.filter(({ bytes }) => test(bytes)).map(({ name }) => name);

(folder ? describe : describe.skip)(
  `JSONTestSuite${folder ? '' : ' (set CONFORMANCE_DIR to run it)'}`,
  () => {
    it('accepts all 95 valid files with no fault or notice, and with their values', () => {
      const valid = cases('y_');
      expect(valid).to.have.length(95);
      expect(namesWhere(valid, (bytes) => parseStrict(bytes).fault)).to.eql([]);
      expect(namesWhere(valid, (bytes) => !isCalledValid(read(bytes)))).to.eql([]);
      for (const { name, bytes } of valid)
        expect(JSON.parse(minified(read(bytes))), name).to.eql(JSON.parse(bytes.toString()));
    });

    it('calls none of the 188 invalid files valid', () => {
      const invalid = cases('n_');
      expect(invalid).to.have.length(188);
      expect(namesWhere(invalid, (bytes) => !parseStrict(bytes).fault)).to.eql([]);
      expect(namesWhere(invalid, (bytes) => isCalledValid(read(bytes)))).to.eql([]);
    });

    it('reads each file the same in small chunks, and with the kernel, as whole', () => {
      for (const { name, bytes } of ['y_', 'n_', 'i_'].flatMap(cases)) {
        const sizes = [bytes.length > 2000 ? 999 : 1];
        expect(outcomeOf(read(bytes, { sizes })), name).to.eql(outcomeOf(read(bytes)));
        expect(outcomeOf(withKernel(() => read(bytes))), name).to.eql(outcomeOf(read(bytes)));
      }
    });
  },
);
