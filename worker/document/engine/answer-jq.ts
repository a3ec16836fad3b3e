import type { JsonIndex } from '../../../core/json/json-index';
import type { NodeId } from '../../../core/json/tag';
import { childOf } from '../../../core/query/compile-filter';
import { runFilter, type RecordMode } from '../../../core/query/jq/filter-run';
import type { RunJq } from '../../../core/query/jq/job';
import { ResultList } from '../../../core/query/jq/result-list';
import { readJqPath } from '../../../core/query/read-path';
import { oneNode, type Answer } from './answer-query';
import type { CallContext } from './call-context';
import { runJq } from './run-jq';

/** The node that a filter names if it is only a path, or -1. The index finds it at any size. */
function namedNode(index: JsonIndex, filter: string, input: NodeId): NodeId {
  // jq has no single quotes and no `$` in names, and says so itself.
  const path = /['$]/.test(filter.replace(/"(?:[^"\\]|\\.)*"/g, '')) ? undefined : readJqPath(filter);
  return path?.reduce<NodeId>((node, step) => (node < 0 ? node : childOf(index, node, step)), input) ?? -1;
}

/** `onFirstResults` gets an answer whose text is still growing. */
export async function answerJq(
  context: CallContext,
  { filter, input, records }: { filter: string; input: NodeId; records?: RecordMode },
  onFirstResults: (answer: Answer) => void,
): Promise<Answer> {
  await context.document.finished;
  const { index, isStrict } = context.document.content;
  if (index.rowCount === 0) throw new Error('This document has no value to give to jq.');
  const named = records === 'each' ? -1 : namedNode(index, filter, input);
  if (named >= 0) return oneNode(context, named);

  const dropped = new AbortController();
  const signal = AbortSignal.any([context.signal, dropped.signal]);
  const results = new ResultList(() => dropped.abort(new Error('jq was stopped before its end.')));
  let isShown = false;
  const onProgress = (fraction: number, mode?: RecordMode): void => {
    context.report(fraction);
    if (isShown || !results.hasBegun) return;
    isShown = true;
    onFirstResults({ json: results.text, count: results.count, records: mode });
  };
  const start: RunJq = (job, hear, patienceMs) => runJq(job, hear, signal, patienceMs);
  const around = { index, isStrict, runJq: start, run: context.run, results, onProgress };
  return { json: results.text, ...(await runFilter(around, filter, input, records)) };
}
