import type { NodeId } from '../json/tag';
import type { Work } from '../work';
import { commonRun, uniqueRun, type Pairs } from './common-run';
import { writingHashes, type ValueHashes } from './value-hashes';

export interface Items {
  nodes: Uint32Array;
  hashes: ValueHashes;
}

type Matcher = (before: Items, after: Items) => Work<Pairs>;

const IDENTITY = /^(_?id|uuid|guid|key|sku|slug)$/i;
const MOST_LIKENESSES = 2500;
const MOST_MEMBERS = 200;
const LONG_LIST = 1000;
const STEP = 1 << 12;

const hashesOf = ({ nodes, hashes }: Items): Int32Array =>
  new Int32Array(nodes).map((node) => hashes.known[node]!);

function* longestRun(before: Int32Array, after: Int32Array): Work<Pairs> {
  return (yield* commonRun(before, after)) ?? (yield* uniqueRun(before, after));
}

/** The quick way through long lists that are mostly the same. A few such pairs alone could lead astray. */
function* byWriting(before: Items, after: Items): Work<Pairs> {
  const shorter = Math.min(before.nodes.length, after.nodes.length);
  if (shorter < LONG_LIST) return [];
  const pairs = yield* uniqueRun(
    yield* writingHashes(before.hashes.index, before.nodes),
    yield* writingHashes(after.hashes.index, after.nodes),
  );
  return 2 * pairs.length > shorter ? pairs : [];
}

function* byValue(before: Items, after: Items): Work<Pairs> {
  for (const { hashes, nodes } of [before, after]) yield* hashes.cover(nodes);
  return yield* longestRun(hashesOf(before), hashesOf(after));
}

function* identitiesOf({ nodes, hashes }: Items, key: string): Work<Int32Array> {
  const identities = new Int32Array(nodes.length);
  for (let at = 0; at < nodes.length; at++) {
    if (at % STEP === STEP - 1) yield;
    identities[at] = hashes.known[hashes.index.member(nodes[at]!, key)] ?? 0;
  }
  return identities;
}

function firstMembers({ index }: ValueHashes, node: NodeId): NodeId[] {
  const members: NodeId[] = [];
  for (const member of index.children(node)) if (members.push(member) === MOST_MEMBERS) break;
  return members;
}

/** Records that changed are still the same record if they keep their id. */
function* byIdentity(before: Items, after: Items): Work<Pairs> {
  const { index } = before.hashes;
  const keys = firstMembers(before.hashes, before.nodes[0]!).flatMap((member) =>
    index.hasKey(member) ? index.key(member) : [],
  );
  const key = keys.find((name) => IDENTITY.test(name)) ?? keys.find((name) => /(Id|_id|^name)$/.test(name));
  if (key === undefined) return [];
  return yield* uniqueRun(yield* identitiesOf(before, key), yield* identitiesOf(after, key));
}

/** In a short stretch, pairs the items so that they share the most members. */
function* byLikeness(before: Items, after: Items): Work<Pairs> {
  if (before.nodes.length * after.nodes.length > MOST_LIKENESSES) return [];
  yield;
  const membersOf = ({ nodes, hashes }: Items): number[][] =>
    [...nodes].map((node) => firstMembers(hashes, node).map((member) => hashes.ofMember(member)));
  const others = membersOf(after).map((members) => new Set(members));
  const best = [new Uint32Array(others.length + 1)];
  membersOf(before).forEach((members, x) => {
    const [last, row] = [best[x]!, new Uint32Array(others.length + 1)];
    others.forEach((other, y) => {
      const shared = members.filter((member) => other.has(member)).length;
      row[y + 1] = Math.max(last[y]! + shared, last[y + 1]!, row[y]!);
    });
    best.push(row);
  });
  const pairs: Pairs = [];
  for (let [x, y] = [before.nodes.length, after.nodes.length]; x > 0 && y > 0;) {
    if (best[x]![y] === best[x - 1]![y]) x--;
    else if (best[x]![y] === best[x]![y - 1]) y--;
    else pairs.push([--x, --y]);
  }
  return pairs.reverse();
}

/** Each works on the gaps that the one before left. What is left at last is paired by position. */
const MATCHERS: Matcher[] = [byWriting, byValue, byIdentity, byLikeness];

/** Sets each item's partner in `after`, or leaves -1. `offset` is where `after` starts in its array. */
export function* alignItems(
  before: Items,
  after: Items,
  partners: Int32Array,
  offset: number,
  level = 0,
): Work<void> {
  const [beforeCount, afterCount] = [before.nodes.length, after.nodes.length];
  const matcher = MATCHERS[level];
  if (!matcher || beforeCount * afterCount <= 1) {
    for (let at = 0; at < Math.min(beforeCount, afterCount); at++) partners[at] = offset + at;
    return;
  }
  const part = (items: Items, from: number, to: number): Items => ({
    ...items,
    nodes: items.nodes.subarray(from, to),
  });
  const pairs = yield* matcher(before, after);
  pairs.push([beforeCount, afterCount]);
  let [nextX, nextY] = [0, 0];
  for (const [x, y] of pairs) {
    if (x % STEP === STEP - 1) yield;
    if (x > nextX && y > nextY)
      yield* alignItems(
        part(before, nextX, x),
        part(after, nextY, y),
        partners.subarray(nextX),
        offset + nextY,
        level + 1,
      );
    if (x < beforeCount) partners[x] = offset + y;
    [nextX, nextY] = [x + 1, y + 1];
  }
}
