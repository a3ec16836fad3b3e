import { expect } from 'chai';
import { mergeVariables } from '../../../core/saved/merge-variables';

const rows = (text) =>
  text
    .split(' ')
    .filter(Boolean)
    .map((pair) => ({ name: pair.split('=')[0], value: pair.split('=')[1], enabled: true, secret: false }));

describe('merging the variables of two tabs', () => {
  const cases = [
    // What happened, the base, this tab's edit, what the other tab stored, the result.
    ['each changes one', 'a=1 b=1', 'a=2 b=1', 'a=1 b=2', 'a=2 b=2'],
    ['each adds one', 'a=1', 'a=1 b=1', 'a=1 c=1', 'a=1 b=1 c=1'],
    ['both change one', 'a=1', 'a=2', 'a=3', 'a=2'],
    ['this one renames', 'to=1', 'tok=1', 'to=1', 'tok=1'],
    ['the other deletes', 'a=1 b=1', 'a=2 b=1', 'a=1', 'a=2'],
    ['this one deletes what the other changed', 'a=1', '', 'a=2', 'a=2'],
    ['a name is repeated', 'a=1 a=2', 'a=1 a=3', 'a=0 a=2', 'a=0 a=3'],
    ['the same edit is written twice', 'a=1', 'b=2', 'b=2', 'b=2'],
  ];
  for (const [title, base, edited, stored, merged] of cases)
    it(title, () =>
      expect(mergeVariables(rows(base), rows(edited), rows(stored))).to.deep.equal(rows(merged)),
    );
});
