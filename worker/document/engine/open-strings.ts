import { formatBytes } from '../../../core/format-quantity';
import { Kind, type NodeId } from '../../../core/json/tag';
import { parseStrict } from '../../../core/json/text';
import type { Toggled } from '../../../core/messages/tree';
import { describeString } from '../../../core/tree/describe-value';
import { MOST_DECODED_ROWS, MOST_SHOWN_BYTES } from '../../../core/tree/row';
import { partRange, rowText } from '../../../core/tree/row-text';
import { TreeModel, type Move } from '../../../core/tree/tree-model';
import { readJwt } from '../../../core/values/jwt';

/** It is read in one go, during which no rows are served. */
const MOST_DECODED_BYTES = 4e6;

function decode({ index }: TreeModel, node: NodeId): TreeModel {
  const [start, end] = partRange(index, node, 'value');
  if (end - start > MOST_DECODED_BYTES)
    throw new Error(
      `A string of over ${formatBytes(MOST_DECODED_BYTES)} does not unfold in place. Its details can open it as a tree.`,
    );
  let text = index.text(node);
  if (describeString(index, node)?.holds === 'JWT') {
    const jwt = readJwt(text);
    if (!jwt) throw new Error('This string starts as a JWT, but does not go on as one.');
    text = `{"header":${jwt.header},"payload":${jwt.payload}}`;
  }
  const { index: inner, fault } = parseStrict(text);
  if (fault) throw new Error(`This string starts as JSON, but does not go on as JSON: ${fault.cause}`);
  return new TreeModel(inner, inner.rowCount > MOST_DECODED_ROWS ? 1 : null);
}

/** `nodes` leads through decoded strings to the node to change. */
export function toggle(model: TreeModel, [node = 0, ...rest]: NodeId[], what: Toggled): void {
  const inner = model.decoded.get(node);
  if (rest.length > 0) return inner && toggle(inner, rest, what);
  if (what === 'fold') model.move(node, 'toggle');
  else if (what === 'decoded' && !model.decoded.delete(node)) model.decoded.set(node, decode(model, node));
  else if (what === 'whole' && !model.shownWhole.delete(node)) model.shownWhole.add(node);
}

/** The keys that fold a container also open and close a string. False if the key has nothing to do there. */
export function toggleByKey(model: TreeModel, node: NodeId, move: Move): boolean {
  const { index } = model;
  if (index.kind(node) !== Kind.String || (move !== 'toggle' && move !== 'in' && move !== 'out'))
    return false;
  const { fullBytes = Infinity } = rowText(index, node, 'value');
  const what = describeString(index, node)?.holds ? 'decoded' : fullBytes <= MOST_SHOWN_BYTES && 'whole';
  const isOpen = (what === 'decoded' ? model.decoded : model.shownWhole).has(node);
  if (!what || move === (isOpen ? 'in' : 'out')) return false;
  toggle(model, [node], what);
  return true;
}
