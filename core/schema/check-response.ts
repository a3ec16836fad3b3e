import { describeError } from '../describe-error';
import type { ResponseHead } from '../http/exchange';
import { findHeader } from '../http/find-header';
import { pathOf } from '../json/path';
import { formatPath } from '../json/path-syntax';
import type { NodeId } from '../json/tag';
import { parseStrict } from '../json/text';
import {
  isJsonMediaType,
  type ApiSchemas,
  type Definitions,
  type Named,
  type ResponseSchemas,
  type Schema,
} from './schema';
import { Validator } from './validator';
import { valuesOfIndex } from './values';

/** A node of the response that its schema does not allow. */
export interface RowMismatch {
  node: NodeId;
  path: string;
  /** "should be a string". It never quotes the response, which may hold secrets. */
  message: string;
}

export type SchemaVerdict =
  | { outcome: 'matches' }
  /** `cause` is a sentence. */
  | { outcome: 'unchecked' | 'wrong-kind'; cause: string }
  /** `mismatches` are the first of `count` rows. */
  | { outcome: 'mismatches'; count: number; mismatches: RowMismatch[] };

type Head = Pick<ResponseHead, 'method' | 'status' | 'headers'>;

/** Takes an operation's key. Gives nothing if the description promises no JSON for this response. */
export type ResponseCheck = (key: string, head: Head, body: Uint8Array) => SchemaVerdict | undefined;

const LISTED_MISMATCHES = 1000;
const LEAST_STEPS = 500_000;
const STEPS_A_ROW = 300;

function pick<Value>(named: Named<Value>, ...names: string[]): [string, Value] | undefined {
  return names.map((wanted) => named.find(([name]) => name.toLowerCase() === wanted)).find(Boolean);
}

function checkBody(schema: Schema, definitions: Definitions, body: Uint8Array): SchemaVerdict {
  if (body.length === 0)
    return { outcome: 'wrong-kind', cause: 'The response should be JSON, but is empty.' };
  const hasByteOrderMark = body[0] === 0xef && body[1] === 0xbb && body[2] === 0xbf;
  const { index, fault } = parseStrict(hasByteOrderMark ? body.subarray(3) : body);
  if (fault) {
    const cause = `The response is not JSON. Line ${fault.line}, column ${fault.column}: ${fault.cause}`;
    return { outcome: 'wrong-kind', cause };
  }
  const validator = new Validator(valuesOfIndex(index), definitions, 'response');
  validator.steps = LEAST_STEPS + STEPS_A_ROW * index.rowCount;
  const messages = new Map<NodeId, Set<string>>();
  for (const { node, message } of validator.mismatches(schema, 0))
    messages.set(node, (messages.get(node) ?? new Set<string>()).add(message));
  if (messages.size === 0) return { outcome: 'matches' };
  const first = [...messages].sort(([one], [other]) => one - other).slice(0, LISTED_MISMATCHES);
  const mismatches = first.map(([node, all]) => ({
    node,
    path: formatPath(pathOf(index, node), 'jsonpath'),
    message: [...all].join(', ').replace(/(?<=lacks .*"), lacks "/g, ', "'),
  }));
  return { outcome: 'mismatches', count: messages.size, mismatches };
}

function checkResponse(
  responses: ResponseSchemas,
  definitions: Definitions,
  { method, status, headers }: Head,
  body: Uint8Array,
): SchemaVerdict | undefined {
  if (method.toUpperCase() === 'HEAD' || [204, 205, 304].includes(status) || responses.length === 0)
    return undefined;
  const [, contents] = pick(responses, String(status), `${Math.floor(status / 100)}xx`, 'default') ?? [];
  if (!contents)
    return { outcome: 'unchecked', cause: `The description has no response with status ${status}.` };

  const type = findHeader(headers, 'content-type')?.split(';')[0]?.trim().toLowerCase() ?? '';
  const declared = pick(contents, type, type.replace(/\/.*/, '/*'), '*/*');
  if (declared && !isJsonMediaType(type)) return undefined;
  // JSON under a type that the description does not name is still held to its schema.
  const [, schema] = declared ?? contents.find(([name]) => isJsonMediaType(name)) ?? [];
  try {
    return schema && checkBody(schema, definitions, body);
  } catch (error) {
    const cause = error instanceof RangeError ? 'The response nests too deeply.' : describeError(error);
    return { outcome: 'unchecked', cause };
  }
}

/** `json` holds `ApiSchemas`. */
export function createResponseCheck(json: string): ResponseCheck {
  const schemas = JSON.parse(json) as ApiSchemas;
  const [operations, definitions] = [new Map(schemas.operations), new Map(schemas.definitions)];
  return (key, head, body) => checkResponse(operations.get(key) ?? [], definitions, head, body);
}
