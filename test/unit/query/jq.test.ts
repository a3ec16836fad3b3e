import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { loadJq } from 'jq-wasm';
import { IncomingDocument } from '../../../core/document/incoming-document';
import { runFilter } from '../../../core/query/jq/filter-run';
import { TooLargeForJq } from '../../../core/query/jq/job';
import { JqProcess } from '../../../core/query/jq/process';
import { ResultList } from '../../../core/query/jq/result-list';
import { runToEnd } from '../../../core/work';
import { generate } from '../../../fixtures/generate';

/** Every document counts as large, and a batch has one or two items. */
const TINY = { plainBytes: 0, wholeBytes: 100, batchBytes: 120 };
const ORDERS = generate('records', 4000).toString().trim();
const DOCUMENT = `{"meta":{"n":[3,1,2],"k":"id"},"items":${ORDERS},"by key":{"b":{"n":1},"é":[${'0,'.repeat(50)}1],"b":{"n":1.10},"a":null},"mixed":[1,[2,3],{"a":4},null,"${'x'.repeat(120)}",[5],1e1000,-0],"none":[]}`;
const LINES = generate('lines', 4000).toString();

let ours, reference;

/** What the viewer shows: the document's text and the remark, or the failure. */
async function ask(text, filter, { records, limits = TINY, most } = {}) {
  const document = new IncomingDocument();
  document.write(text);
  document.end();
  const results = new ResultList(() => undefined);
  const around = {
    index: document.index,
    isStrict: document.isStrict,
    runJq: async (job, hear) => ours.run({ ...job, ...most }, hear),
    run: async (work) => runToEnd(work),
    onProgress() {},
    results,
    limits,
  };
  try {
    const summary = await runFilter(around, filter, 0, records);
    return { json: await new Response(results.text).text(), ...summary };
  } catch (error) {
    return { failure: error.message, isTooLarge: error instanceof TooLargeForJq };
  }
}

function expectSame(answer, { stdout, stderr }, filter) {
  const lines = stdout.split('\n').filter(Boolean);
  const [, error = ''] = /^jq: error \(at .*?\):? (.{0,300})/m.exec(stderr) ?? [];
  if (error && lines.length === 0) return void expect(answer.failure, filter).to.contain(error);
  expect(answer.json, `${filter} ${answer.failure}`).to.equal(lines.length === 1 ? lines[0] : `[${lines}]`);
  expect(answer.count, filter).to.equal(lines.length);
  if (error) expect(answer.remark, filter).to.contain(error);
  else if (!stderr) expect(answer.remark, filter).to.equal(undefined);
}

/** jq 1.8 as its package runs it, on the whole text. */
const whole = (text, filter, ...flags) => reference.raw(text, ` ${filter}`, ['-c', ...flags]);

// prettier-ignore
const ITEM_BY_ITEM = [
  '.items[] | select(.gift) | .id', '.items | map(.id) | length', '.items[].price', '.items | .[] | {id, t: .title}',
  '.items[] | .id + 0, .price * 2', '.items[] | "\\(.id) | \\("\\(.tags[0])")"', '.items[] | select(.index == 3)',
  '.items[] | empty', '.items | map(empty)', '.items | map(select(.index == 2))', '[.items[] | .tags[]] | unique',
  '.items | map(.price) | add / length', '.items | map(.status) | group_by(.) | map(length)',
  '.items | map(select(.gift | not)) | map(.id) | .[]', '.items | map(.parcel)[].grams', '(.items[] | .tags)[0]',
  '.items | map(nan, infinite, 1e100 + 0) | map(isnan, .)', '.items[]', '.items | length',
  'keys', 'keys_unsorted', 'length', '.items | keys', '.["by key"] | length', '."by key"[]', '.["by key"] | map(.)',
  '.items[2:4]', '.items[-2:] | map(.id)', '.items[:1][0].id', '.items[5:2]', '.items[99:]', '.items[-99:2] | length',
  '.items | last.tags | join(",")', '.items[-1].parcel | keys', '.meta | .[.k], .n', '.meta.n | sort',
  'reduce .items[] as $x (0; . + $x.price)', 'reduce (.items[] | .status) as $s ({n: 0}; .[$s] += 1)',
  'foreach .items[].index as $i ([]; . + [$i]; length)', 'first(.items[] | select(.index > 2)) | .id',
  '[limit(3; .items[].id)]', 'any(.items[]; .gift)', 'all(.items[]; .gift)', 'INDEX(.items[]; .status) | keys',
  'nth(2; .items[].id)', 'last(.items[].id)', 'add(.items[].price)', 'isempty(.none[])',
  'def cents: . * 100; def f(g): def h: g; h; .items[] | f(.price | cents)', '.items[] | .id # and | more',
  '.items[] | . as {id: $id} | label $out | $id, break $out', '.items[] | if .gift then .id | tostring else 0 end',
  '(.items[] | def one: 1; one) | 2', '.mixed[].a?', '.mixed[][]?', '.none[]', '.none | map(1)',
  // Errors.
  '.nope[]', '.nope.x', '.nope[]?', '.items.id', '.items.id?', '.[0]', '.items[99].id', '.meta.k[]', '.mixed[] | .a',
  '.mixed[][]', '.mixed[] | . + 1', '.mixed | map(. + 1)', '.mixed | map(. + 1) | length', '.mixed | map(. + 1)[]',
  '.items[] | if .index == 5 then error({at: .id}) else .id end', '.items[] | .id, error("No more inputs")',
  '.items | map(if .index == 9 then error("late") end) | map(error("early"))',
  '.items | map(if .index == 9 then error({late: 1}) end) | .[] | .id, error("early")',
  '.items | map(.index) | map(if . == 9 then error("second") end) | map(error("third")) | length',
  '.items | map(.index) | .[] | if . == 7 then error(null) end', 'first(.mixed | map(. + 1)[])',
];

// Each reads the whole input again, or does not treat its items one by one.
// prettier-ignore
const ONLY_LOOKS_SO = [
  '.items[] as $x | .meta.k', '.items[][.meta.k]', '.items[], .meta', '.items[].id + .meta.n[0]', '.items[] // 1',
  '.items[] |= .id', '.items[]."\\(.meta.k)"', '.items | map(.id), length', '.items | map(.id) as $x | length',
  '.items | sort_by(.id)', '.items[] | input', '.items[] | "\\([inputs])"', '.items[] | input_line_number',
  '.items[] | .id, halt', '(.items[] | error)?', 'try .items[] | 1', '.items | map(error)?', '..', '.items[]??',
  'def map(f): 1; .items | map(.id)', 'def length: 7; .items | length', 'limit(.meta.n[0]; .items[].id)',
  'reduce .items[] as $x (.meta; .)', 'reduce .items[] as $x ({meta}; .)', 'reduce .items[] as $x ({"meta"}; .)',
  'reduce .items[] as {(.meta.k): $id} (0; $id)', 'reduce .items[] as $x (0, 1; . + 1)', '[.items[], 1] | length',
  '.items[1:.meta.n[0]]', '{a: .items[].id}', 'if .items[].gift | not then 1 else 2 end',
];

describe('jq', () => {
  before(async () => {
    const wasm = readFileSync(new URL('../../../node_modules/jq-wasm/dist/build/jq.wasm', import.meta.url));
    [ours, reference] = await Promise.all([JqProcess.start(new WebAssembly.Module(wasm)), loadJq()]);
  });

  it('gives the same item by item as on the whole document', async () => {
    for (const filter of ITEM_BY_ITEM)
      expectSame(await ask(DOCUMENT, filter), whole(DOCUMENT, filter), filter);
  });

  it('states its limit for what only looks item by item, and below it runs that whole', async () => {
    for (const filter of ONLY_LOOKS_SO) {
      expect((await ask(DOCUMENT, filter)).failure, filter).to.contain('needs its input all at once');
      const limits = { ...TINY, wholeBytes: Infinity };
      if (!filter.includes('line_number'))
        expectSame(await ask(DOCUMENT, filter, { limits }), whole(DOCUMENT, filter), filter);
    }
  });

  it('gives the same as on the whole document for any mix of filters', async () => {
    // prettier-ignore
    const atom = fc.constantFrom(
      '.', '.[]', '.[]', '.[]?', '.a', '.a?', '.a[]', '.[0]', '.[-1]', '.[1:]', 'length', 'keys', 'first', 'tojson',
      '1', 'empty', 'error', 'select(. != 1)', '. + 1', 'add',
    );
    const { filter } = fc.letrec((tie) => {
      const around = (write) => fc.tuple(tie('filter'), tie('filter')).map((parts) => write(...parts));
      const forms = [
        (a, b) => `${a} | ${b}`,
        (a, b) => `map(${a}) | ${b}`,
        (a, b) => `map(${a}) | map(${b})`,
        (a, b) => `[${a}][] | ${b}`,
        (a, b) => `(${a}).a | ${b}`,
        (a, b) => `${a}, ${b}`,
        (a, b) => `(${a}) as $x | ${b}`,
        (a, b) => `any(${a}; ${b})`,
        (a, b) => `reduce (${a}) as $x ([]; [$x, ${b}])`,
        (a) => `limit(2; ${a})`,
        (a) => `(${a})?`,
      ];
      return { filter: fc.oneof({ maxDepth: 3 }, { arbitrary: atom, weight: 4 }, ...forms.map(around)) };
    });
    const texts = [
      '[[1,2],[],[1.0],[{"a":[3]}],{"a":1},1]',
      '{"a":[[1],[2,null]],"b":[1],"a":[{"a":2},[1],[1]]}',
    ];
    const limits = { plainBytes: 0, wholeBytes: Infinity, batchBytes: 4 };
    const isSame = async (text, one) => expectSame(await ask(text, one, { limits }), whole(text, one), one);
    await fc.assert(fc.asyncProperty(fc.constantFrom(...texts), filter, isSame), {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.JQ_RUNS ?? 400),
    });
  });

  it("agrees with the system's jq, where versions agree", async () => {
    const system = (input, filter) => spawnSync('jq', ['-c', filter], { input, encoding: 'utf8' });
    for (const [text, filter] of [
      [DOCUMENT, '.items[] | select(.gift) | {index, tags}'],
      [DOCUMENT, '.items | map(.id) | length'],
      [DOCUMENT, '.items[] | .index, error("stop")'],
      [LINES, 'select(.index % 2 == 0) | .title'],
      [LINES, '[., inputs] | map(.parcel.grams) | add'],
    ])
      expectSame(await ask(text, filter), system(text, filter), filter);
  });

  it('runs any filter on each of JSON Lines, and goes on after an error', async () => {
    const text = `${LINES}7\n[1]\n{"id":1.10}`;
    for (const filter of [
      '.id',
      'keys',
      '.',
      'length',
      '[., input] | length',
      '[inputs] | length',
      '.id, halt',
    ])
      expectSame(await ask(text, filter, { records: 'each' }), whole(text, filter), filter);
    expect((await ask(text, '.id')).remark).to.match(
      /^jq failed on 2 records and went on: Cannot index number/,
    );
  });

  it('gives JSON Lines as one array to any filter that takes one', async () => {
    for (const filter of ['.[].id', 'length', 'map(.price) | add / length', '.[0].tags', '.[].tags.x']) {
      expectSame(await ask(LINES, filter), whole(LINES, filter, '--slurp'), filter);
      expect((await ask(LINES, filter)).records ?? 'array').to.equal('array');
    }
    for (const filter of ['.id', 'select(.gift)', '{id}', 'has("id")', 'del(.id)', '.a = 1', 'input.id'])
      expect((await ask(LINES, filter)).records, filter).to.equal('each');
  });

  it('reads items in every dialect as the tree shows them', async () => {
    for (const [text, expected] of [
      [`[{/* c */"a":1,},{'a':'x'},]`, '[{"a":1},{"a":"x"}]'],
      ['cb([ {"a" : 1},\r\n2 ]);', '[{"a":1},2]'],
      ['[1,{"a":[2,', '[1,{"a":[2]}]'],
      ['{"a":1}\nbad\n{"a":2}\n{"a":3}\n', '[{"a":1},"bad",{"a":2},{"a":3}]'],
    ])
      expect((await ask(text, '.[]')).json).to.equal(expected);
  });

  it('names the column of a fault in the filter as it was typed, at any size', async () => {
    expect((await ask(DOCUMENT, '.items[] | nope')).failure).to.equal('Column 12: nope/0 is not defined.');
    expect((await ask(DOCUMENT, 'sort_by(')).failure).to.contain('not finished');
  });

  it('stops at as much as can be shown, and says so', async () => {
    const answer = await ask('1', 'repeat(.)', {
      most: { mostValues: 2 },
      limits: { ...TINY, plainBytes: 9 },
    });
    expect(answer).to.include({ json: '[1,1,1]', count: 3 });
    expect(answer.remark).to.contain('stopped after the first 3');
  });
});
