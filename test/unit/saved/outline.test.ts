import { expect } from 'chai';
import fc from 'fast-check';
import { idsIn, moveEntry } from '../../../core/saved/outline';
import { outlineRows } from '../../../core/saved/outline-rows';

const request = (id, method = 'GET') => ({ kind: 'request', id, name: id, method, url: `/api/${id}` });
const branch = (kind) => (id, items) => ({ kind, id, name: id, variables: [], items });
const [collection, folder] = [branch('collection'), branch('folder')];
const sample = () => [
  collection('shop', [request('cart'), folder('orders', [request('pay', 'POST'), folder('old', [])])]),
  collection('billing', [request('invoice', 'POST')]),
];
const draw = (outline, filter = '', closed = []) =>
  outlineRows(outline, (id) => !closed.includes(id), filter)
    .map(({ id, level }) => '.'.repeat(level - 1) + id)
    .join(' ');

describe('an outline', () => {
  const moves = [
    ['cart', { parentId: 'orders', beforeId: 'pay' }, 'shop .orders ..cart ..pay ..old billing .invoice'],
    ['cart', { parentId: 'shop', beforeId: 'cart' }, 'shop .cart .orders ..pay ..old billing .invoice'],
    ['cart', { parentId: 'shop', beforeId: 'deleted' }, 'shop .orders ..pay ..old .cart billing .invoice'],
    ['orders', { parentId: 'billing' }, 'shop .cart billing .invoice .orders ..pay ..old'],
    ['billing', { beforeId: 'shop' }, 'billing .invoice shop .cart .orders ..pay ..old'],
  ];
  for (const [id, place, expected] of moves)
    it(`moves ${id} to ${JSON.stringify(place)}`, () => {
      const outline = sample();
      moveEntry(outline, id, place);
      expect(draw(outline)).to.equal(expected);
    });

  it('refuses a move into itself or into what is gone, and stays as it was', () => {
    const outline = sample();
    expect(() => moveEntry(outline, 'orders', { parentId: 'old' })).to.throw('into itself');
    expect(() => moveEntry(outline, 'cart', { parentId: 'deleted' })).to.throw('no longer exists');
    expect(outline).to.deep.equal(sample());
  });

  it('keeps each entry exactly once through any moves', () => {
    const id = fc.constantFrom(...idsIn(sample()));
    fc.assert(
      fc.property(fc.array(fc.tuple(id, id, id)), (moves) => {
        const outline = sample();
        for (const [moved, parentId, beforeId] of moves) {
          try {
            moveEntry(outline, moved, { parentId, beforeId });
          } catch (error) {
            expect(error.message).to.match(/into itself|no longer exists/);
          }
        }
        expect(idsIn(outline)).to.have.members(idsIn(sample()));
      }),
    );
  });

  const filters = [
    ['', ['orders'], 'shop .cart .orders billing .invoice'],
    ['post', [], 'shop .orders ..pay billing .invoice'],
    ['POST orders', [], 'shop .orders ..pay'],
    ['post', ['shop'], 'shop billing .invoice'],
    ['/api/ca', [], 'shop .cart'],
    ['old', [], 'shop .orders ..old'],
    ['nothing', [], ''],
  ];
  for (const [filter, closed, expected] of filters)
    it(`shows "${expected}" for the filter "${filter}"`, () =>
      expect(draw(sample(), filter, closed)).to.equal(expected));
});
