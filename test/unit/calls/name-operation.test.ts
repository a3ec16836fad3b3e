import { expect } from 'chai';
import { parse } from 'graphql';
import { nameOperation } from '../../../core/calls/name-operation';

const URL = 'https://app.test/api';
const named = (message) => nameOperation(URL, JSON.stringify(message));

describe("a call's operation", () => {
  for (const query of [
    'query Orders { orders { id } }',
    'mutation Pay($id: ID! = "a{b", $with: Card = {kind: VISA}) @traced { pay(id: $id) }',
    '# query Old { a }\nsubscription\n  Ticks{tick}',
    'fragment F on Query { query { a } } query Second { ...F }',
    '{ viewer { name } }',
    'query ($n: Int = 1) { mine: orders(first: $n) { id } }',
    'query{queryLog(text: """ } query X { """)}',
  ])
    it(`is what graphql-js reads in ${JSON.stringify(query)}`, () => {
      const operation = parse(query).definitions.find(({ kind }) => kind === 'OperationDefinition');
      const expected = (operation.name ?? operation.selectionSet.selections[0].name).value;
      expect(named({ query, operationName: null })).to.equal(expected);
      expect(nameOperation(URL, query), 'as application/graphql').to.equal(expected);
      expect(nameOperation(`${URL}?${new URLSearchParams({ query })}`), 'in a GET').to.equal(expected);
    });

  it('is the chosen one of several, or that of a persisted query, a form or an upload', () => {
    expect(named({ query: 'query A { a } query B { b }', operationName: 'B' })).to.equal('B');
    expect(nameOperation(`${URL}?operationName=Feed&extensions=%7B%7D`)).to.equal('Feed');
    expect(nameOperation(URL, 'query=query+Feed%7Ba%7D')).to.equal('Feed');
    const part = 'Content-Disposition: form-data; name="operations"\r\n\r\n{"query":"mutation Upload { a }"}';
    expect(nameOperation(URL, `--b\r\n${part}\r\n--b--\r\n`)).to.equal('Upload');
  });

  it("is JSON-RPC's method, and lists a batch", () => {
    const call = (method) => ({ jsonrpc: '2.0', method });
    expect(named(call('eth_call'))).to.equal('eth_call');
    expect(named({ method: 'getinfo', params: [], id: 1 })).to.equal('getinfo');
    expect(named([...'abcde'].map(call))).to.equal('a, b, c +2');
  });

  it('is nothing for other calls that use the same words', () => {
    const messages = [
      { query: 'red shoes' },
      { query: '{"term":1}' },
      { query: { match: 1 } },
      { method: 'card' },
    ];
    for (const message of [...messages, { operationName: 'x' }, null, [], 7])
      expect(named(message), JSON.stringify(message)).to.equal(undefined);
    for (const body of ['{"query":', '{a: 1, b: 2}', ''])
      expect(nameOperation(`${URL}?query=query+planner`, body), body).to.equal(undefined);
  });
});
