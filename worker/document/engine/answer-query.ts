import { formatBytes, formatCount } from '../../../core/format-quantity';
import type { ByteBuffer } from '../../../core/json/byte-buffer';
import type { JsonIndex } from '../../../core/json/json-index';
import type { NodeId } from '../../../core/json/tag';
import { writeJson } from '../../../core/json/write-json';
import { MOST_JQ_BYTES } from '../../../core/messages/query';
import { childOf } from '../../../core/query/compile-filter';
import { Evaluation } from '../../../core/query/evaluation';
import { readJqOutput } from '../../../core/query/jq-output';
import { parseJsonPath } from '../../../core/query/parse-jsonpath';
import { readJqPath } from '../../../core/query/read-path';
import { singularSteps } from '../../../core/query/syntax';
import { MOST_RESULT_BYTES, writeResults } from '../../../core/query/write-results';
import type { CallContext } from './call-context';
import { runJq } from './run-jq';

/** The node that a result's root is a copy of, or the nodes that its items are. */
export type Origins = NodeId | NodeId[];

export interface Answer {
  json: ByteBuffer | string;
  count: number;
  origins?: Origins;
  remark?: string;
}

export class TooLargeForJq extends Error {}

async function oneNode({ document, run }: CallContext, node: NodeId): Promise<Answer> {
  return { json: await run(writeJson(document.index, node, '')), count: 1, origins: node };
}

export async function answerJsonPath(context: CallContext, text: string): Promise<Answer> {
  const query = parseJsonPath(text);
  await context.document.finished;
  const { index } = context.document;
  const evaluation = new Evaluation(index);
  const nodes = await context.run(evaluation.select(query));
  if (nodes[0] !== undefined && singularSteps(query)) return oneNode(context, nodes[0]);

  const { json, written } = await context.run(writeResults(index, nodes));
  const invalid = evaluation.patterns.firstInvalid?.slice(0, 100);
  const remarks = [
    written < nodes.length &&
      `Only the first ${formatCount(written)} are shown: together they pass ${formatBytes(MOST_RESULT_BYTES)}.`,
    invalid !== undefined &&
      `${invalid} is not an I-Regexp (RFC 9485), so it matches nothing. There is no \\d, \\w or (?…): write [0-9] or \\p{L}.`,
  ];
  return {
    json,
    count: nodes.length,
    origins: nodes,
    remark: remarks.filter(Boolean).join(' ') || undefined,
  };
}

/** The node that a filter names if it is only a path, or -1. The index finds it at any size. */
function namedNode(index: JsonIndex, filter: string, input: NodeId): NodeId {
  // jq has no single quotes and no `$` in names, and says so itself.
  const path = /['$]/.test(filter.replace(/"(?:[^"\\]|\\.)*"/g, '')) ? undefined : readJqPath(filter);
  return path?.reduce<NodeId>((node, step) => (node < 0 ? node : childOf(index, node, step)), input) ?? -1;
}

export async function answerJq(context: CallContext, filter: string, input: NodeId): Promise<Answer> {
  await context.document.finished;
  const { index } = context.document;
  if (index.rowCount === 0) throw new Error('This document has no value to give to jq.');
  const named = namedNode(index, filter, input);
  if (named >= 0) return oneNode(context, named);

  const bytes = index.valueEnd(input) - index.valueStart(input);
  if (bytes > MOST_JQ_BYTES)
    throw new TooLargeForJq(
      `jq takes up to ${formatBytes(MOST_JQ_BYTES)}, and this ${input === 0 ? 'document' : 'node'} has ${formatBytes(bytes)}. JSONPath, which starts with $, has no limit.`,
    );
  const json = await context.run(writeJson(index, input, ''));
  const output = await runJq({ input: json.view(), filter }, context.signal);
  if (!output) throw new TooLargeForJq('jq ran out of memory: the input or the result is too large for it.');
  if (index.isRecordList && input === 0 && output.stderr.includes('Cannot index array with'))
    output.stderr += '. The records are one array here: start with .[] to go through them';
  return readJqOutput(filter, output);
}
