import { formatBytes, formatCount } from '../../../core/format-quantity';
import type { ByteBuffer } from '../../../core/json/byte-buffer';
import type { NodeId } from '../../../core/json/tag';
import { writeJson } from '../../../core/json/write-json';
import { Evaluation } from '../../../core/query/evaluation';
import type { RecordMode } from '../../../core/query/jq/filter-run';
import { parseJsonPath } from '../../../core/query/parse-jsonpath';
import { singularSteps } from '../../../core/query/syntax';
import { MOST_RESULT_BYTES, writeResults } from '../../../core/query/write-results';
import type { CallContext } from './call-context';

/** The node that a result's root is a copy of, or the nodes that its items are. */
export type Origins = NodeId | NodeId[];

export interface Answer {
  json: ByteBuffer | ReadableStream<Uint8Array>;
  count: number;
  origins?: Origins;
  remark?: string;
  records?: RecordMode;
}

export async function oneNode({ document, run }: CallContext, node: NodeId): Promise<Answer> {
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
