import { expect } from 'chai';
import fc from 'fast-check';
import { parseDocument } from '../../../core/json/text';
import { compareNumbers } from '../../../core/query/compare-numbers';
import { sortCells } from '../../../core/table/sort-cells';
import { runToEnd } from '../../../core/work';

const collator = new Intl.Collator('en', { numeric: true });
const TYPES = [/^[-\dNI]/, /^"/, /^[tf]/, /^\[/, /^\{/, /^null/, /^$/];

/** The order that the manual states, for cells as written; '' is a missing one. */
function compare(one, other, direction) {
  const [rank, otherRank] = [one, other].map((text) => TYPES.findIndex((type) => type.test(text)));
  if (Math.max(rank, otherRank) >= 5) return rank - otherRank;
  if (rank !== otherRank) return direction * (rank - otherRank);
  if (rank === 0) return direction * compareNumbers(one, other);
  const [value, otherValue] = [one, other].map((text) => JSON.parse(text));
  if (rank <= 2) return direction * collator.compare(value, otherValue);
  return direction * (Object.keys(value).length - Object.keys(otherValue).length);
}

function expectSorted(texts, isDescending) {
  const { index } = parseDocument(`[${texts.filter(Boolean)}]`);
  const nodes = index.children(0);
  const cells = Int32Array.from(texts, (text) => (text ? nodes.next().value : -1));
  const order = [...runToEnd(sortCells(index, cells, isDescending))];
  expect(order.toSorted((a, b) => a - b)).to.eql([...texts.keys()]);
  for (let at = 1; at < order.length; at++) {
    const [one, other] = [texts[order[at - 1]], texts[order[at]]];
    const inOrder =
      one === other ? order[at - 1] < order[at] : compare(one, other, isDescending ? -1 : 1) <= 0;
    if (!inOrder) expect.fail(`${one} came before ${other}`);
  }
}

const holdsFor = (cell) =>
  fc.assert(fc.property(fc.array(cell, { maxLength: 150, size: 'max' }), fc.boolean(), expectSorted), {
    seed: 1,
    numRuns: 60,
  });
const stringOf = (unit) => fc.string({ unit, maxLength: 4 }).map((text) => JSON.stringify(text));
const number = fc.stringMatching(
  /^-?(0|[19][019]{0,2}|900719925474099[0-4])(\.[019]{1,3})?([eE][-+]?(0?[012]|400|99999))?$/,
);

describe('sorting a column', () => {
  it('orders numbers by every digit', () => holdsFor(number));

  it('orders ASCII as the collator does', () => {
    holdsFor(stringOf('binary-ascii'));
    holdsFor(stringOf(fc.constantFrom(...'aAbB0019 .-', '9'.repeat(130))));
  });

  it('puts other text and all other types in their places among them', () => {
    const other = fc.constantFrom(
      '',
      'null',
      'true',
      'false',
      '[]',
      '[1,2]',
      '{}',
      '{"a":1}',
      'NaN',
      '-Infinity',
    );
    holdsFor(fc.oneof(number, other, stringOf(fc.constantFrom(...'eEéÉz1水\0'))));
  });
});
