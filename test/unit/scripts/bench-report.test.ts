import { expect } from 'chai';
import { judge, median } from '../../bench/support/report';

describe("the benchmark's verdicts", () => {
  it('come from medians', () => {
    expect([median([100, 9, 20]), median([4, 1, 30, 2])]).to.deep.equal([20, 3]);
  });

  for (const [value, goal, result, verdict] of [
    [1.5, { atMost: 1.5 }, '1.50×', 'met'],
    [1.501, { atMost: 1.5 }, '1.50×', 'missed'],
    [11.9, { atLeast: 12 }, '11.9×', 'missed'],
    [1, { below: 1 }, '1.00×', 'missed'],
    [40, { atLeast: 12, bound: 'over' }, 'over 40.0×', 'met'],
    [8, { atLeast: 12, bound: 'over' }, 'over 8.00×', 'undecided'],
    [2, { atMost: 0, unit: '' }, '2', 'missed'],
  ])
    it(`${value} against ${JSON.stringify(goal)} is ${verdict}`, () =>
      expect(judge(value, goal)).to.include({ result, verdict }));
});
