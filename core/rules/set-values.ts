import type { JsonIndex } from '../json/json-index';
import { Kind, type ByteOffset, type NodeId } from '../json/tag';
import { parseStrict } from '../json/text';
import type { BodyValue } from './profile';
import { EVERY, parseValuePath, type Step } from './value-path';

interface Splice {
  start: ByteOffset;
  end: ByteOffset;
  text: string;
}

/** Sets values in JSON text, in turn, and leaves every other byte as it was. Throws the cause if it cannot. */
export function setValues(text: string, values: readonly BodyValue[]): string {
  return values.reduce(setValue, text);
}

function setValue(text: string, { path, value }: BodyValue): string {
  const bytes = new TextEncoder().encode(text);
  const { index, fault } = parseStrict(bytes);
  if (fault)
    throw new Error(`The body is not JSON. Line ${fault.line}, column ${fault.column}: ${fault.cause}`);

  const splices = findSplices(index, 0, parseValuePath(path), value.trim(), path);
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let from = 0;
  let changed = '';
  for (const splice of splices) {
    changed += decoder.decode(bytes.subarray(from, splice.start)) + splice.text;
    from = splice.end;
  }
  return changed + decoder.decode(bytes.subarray(from));
}

/** In the order of the text. `path` is for messages. */
function findSplices(index: JsonIndex, node: NodeId, steps: Step[], value: string, path: string): Splice[] {
  const [step, ...rest] = steps;
  if (step === undefined) return [{ start: index.valueStart(node), end: index.valueEnd(node), text: value }];
  const nowhere = (why: string): Error => new Error(`The body has no place for ${path}: ${why}.`);
  const descend = (children: NodeId[]): Splice[] =>
    children.flatMap((child) => findSplices(index, child, rest, value, path));

  const children = [...index.children(node)];
  if (step === EVERY) {
    if (!index.isContainer(node)) throw nowhere('"*" needs an array or an object');
    return descend(children);
  }
  if (typeof step === 'number') {
    const item = index.kind(node) === Kind.Array ? children.at(step) : undefined;
    if (item === undefined) throw nowhere(`there is no item ${step}`);
    return descend([item]);
  }
  if (index.kind(node) !== Kind.Object) throw nowhere(`"${step}" needs an object`);
  // Servers differ in which of two equal keys they read, so both are set.
  const members = children.filter((child) => index.keyEquals(child, step));
  if (members.length > 0) return descend(members);

  if (rest.some((later) => typeof later !== 'string')) throw nowhere(`there is no "${step}"`);
  const nested = rest.reduceRight<string>((inner, key) => `{${JSON.stringify(key)}:${inner}}`, value);
  const last = children.at(-1);
  const at = last === undefined ? index.valueStart(node) + 1 : index.valueEnd(last);
  return [{ start: at, end: at, text: `${last === undefined ? '' : ','}${JSON.stringify(step)}:${nested}` }];
}
