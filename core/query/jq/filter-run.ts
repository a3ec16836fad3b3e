import { formatBytes } from '../../format-quantity';
import type { JsonIndex } from '../../json/json-index';
import type { NodeId } from '../../json/tag';
import type { Work } from '../../work';
import { MOST_RESULT_BYTES } from '../write-results';
import { JqIsStuck, TooLargeForJq, type JqEnd, type JqJob, type RunJq } from './job';
import { FAILED_BEFORE_OUTPUT, planFilter, readsInputs, type JqPlan } from './plan';
import { remarkOn, requireCompiled } from './read-end';
import type { ResultList } from './result-list';
import { writeInput } from './write-input';

/** How a filter gets JSON Lines: one record at a time as jq does, or all in one array as with `--slurp`. */
export type RecordMode = 'each' | 'array';

export interface JqLimits {
  /** A node up to this size is simply given to jq. */
  plainBytes: number;
  /** The largest node that jq can take as one value. */
  wholeBytes: number;
  batchBytes?: number;
}

/** jq's WebAssembly build has 256 MB of memory, and its values take many times the room of their text. */
const LIMITS: JqLimits = { plainBytes: 1e6, wholeBytes: 25e6 };
const MOST_VALUES = 20_000_000;
const TRIAL_MS = 2000;
const REFUSES_ARRAY =
  /Cannot index array with (string )?\(?"|Cannot check whether array has a string key|array \(\[\]\)/;

export interface JqSurroundings {
  index: JsonIndex;
  isStrict: boolean;
  runJq: RunJq;
  run: <Result>(work: Work<Result>) => Promise<Result>;
  results: ResultList;
  /** Hears how much of a large input jq has read, when `results` may have grown. */
  onProgress: (fraction: number, records?: RecordMode) => void;
  limits?: JqLimits;
}

export interface JqSummary {
  count: number;
  remark?: string;
  records?: RecordMode;
}

const jobOf = (filter: string, input: JqJob['input'], readsInputs = false): JqJob => ({
  filter,
  input,
  readsInputs,
  mostBytes: MOST_RESULT_BYTES,
  mostValues: MOST_VALUES,
});

/** Compiles a filter as it was typed, for the right columns, and runs it on `text`. */
async function tryOut(runJq: RunJq, filter: string, text: string): Promise<JqEnd | undefined> {
  const job = { ...jobOf(filter, [new TextEncoder().encode(text)]), mostValues: 100 };
  const end = await runJq(job, () => undefined, text ? TRIAL_MS : undefined).catch((error: unknown) => {
    if (error instanceof JqIsStuck || error instanceof TooLargeForJq) return undefined;
    throw error;
  });
  if (end) requireCompiled(filter, end);
  return end;
}

/** A filter that an array refuses, such as `.id`, can only be meant for each record. */
async function guessMode(runJq: RunJq, filter: string): Promise<RecordMode> {
  if (readsInputs(filter)) return 'each';
  return REFUSES_ARRAY.test((await tryOut(runJq, filter, '[]'))?.stderr ?? '') ? 'each' : 'array';
}

function tooLarge(node: NodeId, bytes: number, mostBytes: number): Error {
  return new TooLargeForJq(
    `This filter needs its input all at once. For that jq takes up to ${formatBytes(mostBytes)}, and this ${node === 0 ? 'document' : 'node'} has ${formatBytes(bytes)}. Filters that go item by item, such as .items[] | … or map(…), have no such limit, nor has JSONPath.`,
  );
}

/** Runs a filter on a node, and fills `results`. Throws what jq says if it gives no result. */
export async function runFilter(
  around: JqSurroundings,
  filter: string,
  node: NodeId,
  chosen?: RecordMode,
): Promise<JqSummary> {
  const { index, runJq, results, limits = LIMITS } = around;
  const bytes = index.valueEnd(node) - index.valueStart(node);
  const isLarge = bytes > limits.plainBytes;
  let plan: JqPlan | undefined;
  try {
    const records =
      index.isRecordList && node === 0 ? (chosen ?? (await guessMode(runJq, filter))) : undefined;
    const isByRecord = records === 'each';
    const needsPlan = isLarge && !isByRecord;
    plan = needsPlan ? planFilter(index, node, filter, limits.wholeBytes) : undefined;
    const fits = plan !== undefined || isByRecord || bytes <= limits.wholeBytes;
    const wanted = plan?.input ?? { node, part: isByRecord ? 'records' : fits ? 'whole' : 'nothing' };
    // jq starts, in its own thread, while its input is written.
    const [, input] = await Promise.all([
      isLarge && tryOut(runJq, filter, ''),
      around.run(writeInput(index, wanted, around.isStrict, limits.batchBytes)),
    ]);
    if (!fits) throw tooLarge(node, bytes, limits.wholeBytes);

    const inputBytes = input.reduce((sum, piece) => sum + piece.length, 0);
    const end = await runJq(jobOf(plan?.filter ?? filter, input, plan !== undefined), (news) => {
      results.add(news);
      if (isLarge && news.bytesRead < inputBytes) around.onProgress(news.bytesRead / inputBytes, records);
    });
    requireCompiled(filter, end);
    const isVoid = plan && end.exitCode !== 0 && (plan.printsItems || end.exitCode === FAILED_BEFORE_OUTPUT);
    const remark = remarkOn(end, isVoid ? 0 : results.count, isByRecord);
    return { count: plan?.printsItems ? 1 : results.count, remark, records };
  } finally {
    results.end(plan?.printsItems ?? false);
  }
}
