import type { JsonIndex } from '../json/json-index';
import { formatPath } from '../json/path-syntax';
import { Kind, type NodeId } from '../json/tag';
import { rowText } from '../tree/row-text';
import { childOf } from './compile-filter';
import { findCompletionSite, type Hop } from './completion-site';

export interface Completion {
  key: string;
  /** The start of one of the key's values. */
  sample: string;
  /** All of the query up to the caret, with this key. */
  text: string;
}

// Completion answers at once at any size, so it looks at a sample of the document.
const MOST_NODES = 2000;
const MOST_KEYS_SEEN = 30_000;
const MOST_COMPLETIONS = 50;
const SAMPLE_LENGTH = 40;

function* nodesAfter(index: JsonIndex, nodes: NodeId[], hop: Hop): Generator<NodeId> {
  for (const node of nodes) {
    if (typeof hop !== 'object') yield childOf(index, node, hop);
    else if (hop.every === 'child') yield* index.children(node);
    else {
      const end = Math.min(index.after(node), node + MOST_KEYS_SEEN);
      for (let row = node; row < end; row++) yield row;
    }
  }
}

function sampleNodes(index: JsonIndex, start: NodeId, hops: Hop[]): NodeId[] {
  let nodes = [start];
  for (const hop of hops) {
    const next: NodeId[] = [];
    let seen = 0;
    for (const node of nodesAfter(index, nodes, hop)) {
      if (node >= 0 && index.opens(node)) next.push(node);
      if (next.length === MOST_NODES || ++seen === MOST_KEYS_SEEN) break;
    }
    nodes = next;
  }
  return nodes;
}

function sampleOf(index: JsonIndex, node: NodeId): string {
  if (index.isContainer(node)) return index.kind(node) === Kind.Object ? '{…}' : '[…]';
  const text = rowText(index, node, 'value').text.slice(0, SAMPLE_LENGTH);
  return index.kind(node) === Kind.String ? JSON.stringify(text) : text;
}

/** The keys that can go on from the text before the caret: first those that start with what is typed. */
export function completeKeys(index: JsonIndex, beforeCaret: string, start: NodeId = 0): Completion[] {
  const site = findCompletionSite(beforeCaret);
  if (!site || index.rowCount === 0) return [];
  const objects = sampleNodes(index, start, site.hops).filter((node) => index.kind(node) === Kind.Object);
  const typed = site.typed.toLowerCase();
  const members = new Map<string, NodeId>();
  let seen = 0;
  for (const member of nodesAfter(index, objects, { every: 'child' })) {
    if (++seen > MOST_KEYS_SEEN) break;
    const { text: key, fullBytes } = rowText(index, member, 'key');
    if (!fullBytes && !members.has(key) && key.toLowerCase().includes(typed)) members.set(key, member);
  }

  const syntax = beforeCaret.trimStart().startsWith('$') ? 'jsonpath' : 'jq';
  const rank = (key: string): number => (key.toLowerCase().startsWith(typed) ? 0 : 1);
  return [...members]
    .sort(([one], [other]) => rank(one) - rank(other))
    .slice(0, MOST_COMPLETIONS)
    .map(([key, member]) => {
      const accessor = formatPath([0, key], syntax).slice(formatPath([0], syntax).length);
      const text = beforeCaret.slice(0, site.from) + accessor.replace(/^\[/, `${site.beforeBracket}[`);
      return { key, sample: sampleOf(index, member), text };
    });
}
