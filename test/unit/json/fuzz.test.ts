import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { runInNewContext } from 'node:vm';
import { recognise } from '../../../core/document/recognise';
import { parseDocument, parseStrict } from '../../../core/json/text';
import { seededRandom } from '../../../fixtures/generate/random';
import { ENCODERS } from '../../encode';
import { withKernel } from '../../kernel';
import { isJson, outcomeOf, read } from './reading';

const SEED = Number(process.env.SEED ?? 8259);
const RUNS = Number(process.env.FUZZ_RUNS ?? 4000);
const BATCH = 500;
/** A batch takes a fraction of a second. Mocha's own time-out cannot end a loop that never yields. */
const HANG_MS = 30_000;

const STARTS = [
  '{"id":9223372036854775807,"x":[2.5E+7,3.10,-0,true,false,null],"":{}}',
  '["a\\n\\u00e9\\ud83d\\ude00\\\\","é水😀",[[],[{}]],-1e-2]',
  '{\r\n    "a": [\r\n        1,\r\n        "b"\r\n    ]\r\n}\r\n',
  '"text"',
  '-12.5e3',
  '{"n":1}\n{"n":[2]}\n"three"\n4\n',
  '{\n "a": 1\n}\n{\n "a": 2\n}[3]',
  '\x1e{"n":1}\n\x1e[\n 2\n]\n\x1e3\n',
  ")]}'\n[7]",
  'for(;;);{"a":1}',
  "/**/ typeof show === 'function' && show([4,5]);",
  '// head\n{"a":1, /* why */ "b":[NaN,-Infinity,],}',
  'Warning: cold\n{"rows":[{"a":1}]}',
  "{'a':'it\\'s',\"b\":\"one\ntwo\"}",
].map((text) => Buffer.from(text));
const WIDE_STARTS = Object.values(ENCODERS).map((encode) => encode('\uFEFF{"a":["é水😀"]}'));

const PIECES = [
  ...'{}[]",:\\/*\'-+.eE019 \t\r\n\0\x1e\x7f();é\uFEFF',
  ...['true', 'false', 'null', 'NaN', 'Infinity', '\\u', '\\ud800', '/*', '*/', '//', '":', '\n    '],
].map((text) => Buffer.from(text));

function mutate(random, bytes) {
  const at = random.below(bytes.length + 1);
  const end = at + random.below(8);
  const splice = (to, piece = []) =>
    Buffer.concat([bytes.subarray(0, at), Buffer.from(piece), bytes.subarray(to)]);
  return random.pick([
    () => splice(at, random.pick(PIECES)),
    () => splice(at + 1, random.pick(PIECES)),
    () => splice(at + 1, [random.below(256)]),
    () => splice(at + 1),
    () => splice(end),
    () => splice(at, bytes.subarray(at, end)),
    () => splice(bytes.length),
    () => splice(end, random.pick(STARTS)),
  ])();
}

/** Every row has a place in the text and in the tree. */
function checkRows(index) {
  for (let row = 0; row < index.rowCount; row++) {
    const node = index.nodeOf(row);
    const [start, end] = [index.valueStart(node), index.valueEnd(node)];
    ok(start <= end && end <= index.buffer.length, `row ${row} lies outside the text`);
    if (node > 0) strictEqual(index.childAt(index.parent(node), index.position(node)), node);
    if (index.hasKey(node)) ok(index.keyEquals(node, index.key(node)));
  }
}

function check(bytes, random) {
  const text = bytes.toString();
  strictEqual(!parseStrict(bytes).fault, isJson(text), 'the strict verdict');
  const { index, findings } = parseDocument(bytes);
  const isClean = index.rowCount > 0 && findings.faults().length + findings.notices().length === 0;
  strictEqual(isClean, isJson(text.replace(/^\uFEFF/, '')), 'the verdict of the viewer');

  const contentType = random.below(4) ? 'application/json' : 'application/x-ndjson';
  const whole = read(bytes, { contentType });
  const outcome = outcomeOf(whole);
  checkRows(whole.index);
  const hasNonFinite = outcome.status.notices.some(({ kind }) => kind === 'non-finite');
  ok(!outcome.json || hasNonFinite || isJson(outcome.json), 'a copy is valid JSON');
  deepStrictEqual(outcomeOf(read(bytes, { contentType, sizes: [1 + random.below(7)] })), outcome);
  for (const sizes of [[Infinity], [1 + random.below(30)]])
    deepStrictEqual(
      withKernel(() => outcomeOf(read(bytes, { contentType, sizes }))),
      outcome,
    );
  recognise(text, random.below(2) === 0, 'text/plain');
}

describe('the readers under mutation', () => {
  it(`survive ${RUNS} inputs, and agree with JSON.parse on which are valid (seed ${SEED})`, () => {
    const random = seededRandom(SEED);
    let bytes;
    const runBatch = () => {
      for (let run = 0; run < BATCH; run++) {
        bytes = random.pick(random.below(10) ? STARTS : WIDE_STARTS);
        for (let left = 1 + random.below(4); left > 0; left--) bytes = mutate(random, bytes);
        check(bytes, random);
      }
    };
    try {
      for (let done = 0; done < RUNS; done += BATCH)
        runInNewContext('runBatch()', { runBatch }, { timeout: HANG_MS });
    } catch (error) {
      error.message = `For the bytes ${JSON.stringify(bytes.toString('latin1'))}: ${error.message}`;
      throw error;
    }
  }).timeout(0);
});
