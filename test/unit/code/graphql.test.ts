import { expect } from 'chai';
import { introspectionFromSchema } from 'graphql';
import { describeName, suggestNames } from '../../../core/graphql/describe-name';
import { findQueryFaults } from '../../../core/graphql/find-faults';
import { readIntrospection } from '../../../core/graphql/introspection';
import { operationFor, operationNames } from '../../../core/graphql/operation-names';
import { shopSchema } from '../../graphql-route';

describe('GraphQL with a schema', () => {
  const schema = readIntrospection(200, JSON.stringify({ data: introspectionFromSchema(shopSchema) }));
  /** The cursor is at the bar. */
  const at = (ask, text) => ask(schema, text.replace('|', ''), text.indexOf('|'));

  for (const [text, names] of [
    ['{ product(id: 1) { | } }', 'id name price'],
    ['{\n  product(id: {{id}}) {\n    pr|', 'price'],
    ['{ products(|', 'filter order'],
    ['{ products(order: |', 'NAME PRICE'],
    ['{ products(filter: { |', 'inStock'],
    ['query ($id: ID!) { product(id: $|', '$id'],
    ['fragment F on Product { na|', 'name'],
  ])
    it(`completes ${JSON.stringify(text)}`, () => {
      // The editor narrows the list to what is typed.
      const typed = /(\w*)\|/.exec(text)[1];
      const labels = at(suggestNames, text).flatMap(({ label }) => (label.startsWith(typed) ? label : []));
      expect(labels.filter((label) => !label.startsWith('__'))).to.have.members(names.split(' '));
    });

  for (const [text, signature, words] of [
    ['{ |product', 'Query.product(id: ID!): Product', 'One product'],
    ['{ product(|id: 1) { id } }', 'id: ID!', 'catalogue'],
    ['{ product(id: 1) { cents: |price } }', 'Product.price: Int!', 'In cents.'],
    ['{ product(id: 1) { |cost } }', 'Product.cost: Float', 'Use price.'],
    ['{ products(filter: { |inStock: true }) { id } }', 'inStock: Boolean', 'sold out'],
    ['{ products(order: |PRICE) { id } }', 'PRICE', 'Cheapest'],
    ['fragment F on |Product { id }', 'Product', 'for sale'],
  ])
    it(`explains ${signature}`, () => {
      const found = at(describeName, text);
      expect(found.signature).to.equal(signature);
      expect(found.description + found.deprecation).to.contain(words);
    });

  for (const [text, marked, words] of [
    ['{ product(id: 1) { nam prize } }', ['nam', 'prize'], 'Did you mean "name"?'],
    ['{ product { id } }', ['product'], 'is required'],
    ['{ products(order: COST) { id } }', ['COST'], 'does not exist'],
    ['{ product(id: $id) { id } }', ['$id'], 'not defined'],
    ['mutation Buy { id }', ['Buy'], 'no mutations'],
    ['{ product(id: {{id}}) { {{fields}} } }', [], ''],
    ['# Nothing yet\n', [], ''],
  ])
    it(`marks ${marked.join(' and ') || 'nothing'} in ${JSON.stringify(text)}`, () => {
      const faults = findQueryFaults(text, schema);
      expect(faults.map(({ index, length }) => text.slice(index, index + length))).to.eql(marked);
      expect(faults[0]?.message ?? '').to.contain(words);
    });

  it('says what a server answered in place of a schema', () => {
    const off = '{"errors":[{"message":"Introspection is off."}]}';
    expect(() => readIntrospection(400, off)).to.throw('answered 400: Introspection is off.');
    expect(() => readIntrospection(404, '<html>')).to.throw('answered 404, with no schema');
    expect(() => readIntrospection(200, '{"data":{"__schema":{"types":[{}]}}}')).to.throw('is damaged');
  });

  it('chooses among several operations', () => {
    const query = '# query No\nquery A { query b(s: "} query No") } mutation B { c }';
    expect(operationNames(query)).to.eql(['A', 'B']);
    expect([undefined, 'B', 'Gone'].map((chosen) => operationFor(query, chosen))).to.eql(['A', 'B', 'A']);
    expect(operationFor('query A { b }', 'Gone')).to.equal(undefined);
  });
});
