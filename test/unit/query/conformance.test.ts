import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { pathOf } from '../../../core/json/path';
import { parseDocument } from '../../../core/json/text';
import { jsonText } from '../../../core/json/write-json';
import { selectNodes } from '../../../core/query/jsonpath';
import { parseJsonPath } from '../../../core/query/parse-jsonpath';
import { QueryError } from '../../../core/query/query-error';
import { singularSteps } from '../../../core/query/syntax';

const folder = process.env.CONFORMANCE_DIR;

function passes({ selector, document, invalid_selector, result, results, result_paths, results_paths }) {
  const { index } = parseDocument(JSON.stringify(document ?? null));
  let nodes;
  try {
    nodes = selectNodes(index, selector);
  } catch (error) {
    return Boolean(invalid_selector) && error instanceof QueryError;
  }
  if (invalid_selector) return false;
  const values = nodes.map((node) => JSON.parse(jsonText(index, node)));
  const paths = nodes.map((node) => pathOf(index, node));
  const stepsOf = (normalized) => singularSteps(parseJsonPath(normalized));
  return (results ?? [result]).some(
    (expected, at) =>
      isDeepStrictEqual(values, expected) &&
      isDeepStrictEqual(paths, (results_paths?.[at] ?? result_paths).map(stepsOf)),
  );
}

describe('The JSONPath Compliance Test Suite', () => {
  if (!folder) return void it.skip('is skipped: set CONFORMANCE_DIR to a folder with jsonpath/cts.json');

  it('passes whole, with the values and their paths', () => {
    const { tests } = JSON.parse(readFileSync(path.join(folder, 'jsonpath/cts.json'), 'utf8'));
    expect(tests).to.have.length.of.at.least(703);
    expect(tests.filter((test) => !passes(test)).map(({ name }) => name)).to.deep.equal([]);
  });
});
