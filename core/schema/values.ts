import type { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';
import { readDecimal } from './decimal';
import type { JsonType } from './schema';

/** How the validator reads a document, so that a large one need not be turned into objects. */
export interface Values<Node> {
  typeOf(node: Node): JsonType;
  /** A string's decoded text. A number, boolean or null as written. */
  text(node: Node): string;
  items(node: Node): readonly Node[];
  members(node: Node): Map<string, Node>;
}

const TYPES = new Map<Kind, JsonType>([
  [Kind.Object, 'object'],
  [Kind.Array, 'array'],
  [Kind.Number, 'number'],
  [Kind.Boolean, 'boolean'],
  [Kind.Null, 'null'],
]);

export function valuesOfIndex(index: JsonIndex): Values<NodeId> {
  return {
    typeOf: (node) => TYPES.get(index.kind(node)) ?? 'string',
    text: (node) => index.text(node),
    items: (node) => [...index.children(node)],
    members: (node) => new Map(Array.from(index.children(node), (child) => [index.key(child), child])),
  };
}

function canonicalNumber(text: string): string {
  const { digits, exponent } = readDecimal(text);
  if (Math.abs(exponent) > 30) return `${digits}e${exponent}`;
  if (exponent >= 0) return `${digits}${'0'.repeat(exponent)}`;
  const unsigned = String(digits < 0n ? -digits : digits).padStart(1 - exponent, '0');
  return `${digits < 0n ? '-' : ''}${unsigned.slice(0, exponent)}.${unsigned.slice(exponent)}`;
}

/** JSON that is the same for values that JSON Schema calls equal, such as `1.0` and `1`. */
export function canonicalText<Node>(values: Values<Node>, node: Node): string {
  switch (values.typeOf(node)) {
    case 'string':
      return JSON.stringify(values.text(node));
    case 'number':
      return canonicalNumber(values.text(node));
    case 'array':
      return `[${values
        .items(node)
        .map((item) => canonicalText(values, item))
        .join()}]`;
    case 'object': {
      const members = Array.from(
        values.members(node),
        ([key, member]) => `${JSON.stringify(key)}:${canonicalText(values, member)}`,
      );
      return `{${members.sort().join()}}`;
    }
    default:
      return values.text(node);
  }
}
