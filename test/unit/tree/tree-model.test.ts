import { expect } from 'chai';
import fc from 'fast-check';
import { IncomingDocument } from '../../../core/document/incoming-document';
import { pathOf } from '../../../core/json/path';
import { describePlace, restorePlace } from '../../../core/tree/place';
import { keyOrder } from '../../../core/tree/row-order';
import { TreeModel } from '../../../core/tree/tree-model';
import { runToEnd } from '../../../core/work';
import { anyJson, draw, largeJson, modelOf, nodeAt, rowsOf } from './draw-tree';

const SAMPLE = '{"a":[1,{"b":2}],"c":{},"d":{"e":[3]}}';

/** The rows that show, found the slow and obvious way. */
function visibleByWalking(model) {
  const { index } = model;
  const rows = [];
  for (let row = 0; row < index.rowCount; row = model.isFolded(row) ? index.after(row) : row + 1)
    rows.push(row);
  return rows;
}

describe('the tree model', () => {
  it('shows any document as its indented JSON', () => {
    fc.assert(
      fc.property(anyJson, (value) => {
        expect(draw(modelOf(JSON.stringify(value))).join('\n')).to.equal(JSON.stringify(value, null, 2));
      }),
    );
  });

  it('gives the same rows from any first line of a large document', () => {
    fc.assert(
      fc.property(largeJson, fc.nat(), (value, seed) => {
        const lines = JSON.stringify(value, null, 2).split('\n');
        const first = seed % Math.max(1, lines.length - 20);
        expect(draw(modelOf(JSON.stringify(value)), first, 20)).to.eql(lines.slice(first, first + 20));
      }),
      { numRuns: 25 },
    );
  });

  it('folds a node, a subtree and to a depth', () => {
    const model = modelOf(SAMPLE, 1);
    expect(draw(model)).to.eql(['{', '  "a": […2,', '  "c": {},', '  "d": {…1', '}']);
    model.fold({ kind: 'node', node: nodeAt(model, 'a'), folded: false });
    expect(draw(model, 1, 4)).to.eql(['  "a": [', '    1,', '    {…1', '  ],']);
    model.fold({ kind: 'subtree', node: nodeAt(model, 'd'), folded: false });
    expect(draw(model).slice(-6)).to.eql(['  "d": {', '    "e": [', '      3', '    ]', '  }', '}']);
    model.fold({ kind: 'depth', openDepth: 0 });
    expect(draw(model)).to.eql(['{…3']);
  });

  it('agrees with a plain walk after any run of folds', () => {
    const action = fc.record({
      pick: fc.nat(),
      kind: fc.constantFrom('node', 'subtree', 'reveal'),
      folded: fc.boolean(),
    });
    fc.assert(
      fc.property(largeJson, fc.array(action, { maxLength: 8 }), fc.nat(4), (value, actions, openDepth) => {
        const model = modelOf(JSON.stringify(value), openDepth || null);
        for (const { pick, kind, folded } of actions) {
          const picked = model.index.nodeOf(pick % model.index.rowCount);
          const node = folded ? Math.max(0, model.index.parent(picked)) : picked;
          if (kind === 'reveal') model.reveal(node);
          else model.fold({ kind, node, folded });
        }
        const expected = visibleByWalking(model);
        expect(model.visible.lineCount).to.equal(expected.length);
        for (let line = 0; line < expected.length; line += 97) {
          expect(model.visible.rowAt(line)).to.equal(expected[line]);
          expect(model.lineOf(expected[line])).to.equal(line);
        }
      }),
      { numRuns: 30 },
    );
  });

  it('keeps a fold shut over rows that arrive later', () => {
    const incoming = new IncomingDocument();
    incoming.write('{"a":[1,2,');
    const model = new TreeModel(incoming.index);
    model.fold({ kind: 'node', node: 1, folded: true });
    expect(draw(model)).to.eql(['{', '  "a": […2']);
    incoming.write('3],"b":4}');
    expect(draw(model)).to.eql(['{', '  "a": […3,', '  "b": 4', '}']);
  });

  for (const [from, move, to] of [
    [[], 1, ['a']],
    [['a', 1, 'b'], 1, ['c']],
    [['c'], -1, ['a', 1, 'b']],
    [[], 'last', ['d', 'e', 0]],
    [['d', 'e', 0], 5, ['d', 'e', 0]],
    [['d'], 'first', []],
    [['a'], 'in', ['a', 0]],
    [['a', 0], 'out', ['a']],
    [['a'], 'next-sibling', ['c']],
    [['c'], 'previous-sibling', ['a']],
    [['d'], 'next-sibling', ['d']],
    [['a'], 'previous-sibling', ['a']],
  ])
    it(`moves ${move} from /${from.join('/')} to /${to.join('/')}`, () => {
      const model = modelOf(SAMPLE);
      expect(pathOf(model.index, model.move(nodeAt(model, ...from), move))).to.eql(to);
    });

  it('marks duplicate keys, however they are spelled', () => {
    const rows = rowsOf(modelOf('{"op":1,"x":{"op":0},"\\u006fp":2,"y":3}'));
    expect(rows.filter((row) => row.isDuplicate).map((row) => row.value.text)).to.eql(['1', '2']);
  });

  it('cuts a long string between characters, and gives its size', () => {
    const [{ value }] = rowsOf(modelOf(JSON.stringify(`x${'😀'.repeat(1000)}`)));
    expect(value).to.eql({ text: `x${'😀'.repeat(249)}`, fullBytes: 4001 });
  });

  it('sorts keys for the view only, numbers by value and duplicates in their order', () => {
    const model = modelOf('{"b":{"k10":1,"k9":[2,1]},"a":2,"a":1}');
    model.setOrder(runToEnd(keyOrder(model.index)));
    expect(
      draw(model)
        .map((line) => line.trim())
        .join(''),
    ).to.equal('{"a": 2,"a": 1,"b": {"k9": [2,1],"k10": 1}}');
    expect(pathOf(model.index, model.move(0, 'last'))).to.eql(['b', 'k10']);
    expect(model.index.key(1)).to.equal('b');
  });

  it('finds its place again in a changed document', () => {
    const before = modelOf(SAMPLE);
    before.fold({ kind: 'node', node: nodeAt(before, 'a'), folded: true });
    const place = describePlace(before, before.lineOf(nodeAt(before, 'c')), nodeAt(before, 'd', 'e'));

    const after = modelOf('{"new":0,"d":{"e":[]},"a":[7],"c":1}');
    const { top, selected } = runToEnd(restorePlace(after, place));
    expect(draw(after, top - 1, 2)).to.eql(['  "a": […1,', '  "c": 1']);
    expect(pathOf(after.index, selected)).to.eql(['d', 'e']);
  });
});
