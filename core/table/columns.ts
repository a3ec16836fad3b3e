import type { JsonIndex } from '../json/json-index';
import type { Path } from '../json/path';
import { Kind, type NodeId } from '../json/tag';
import type { Work } from '../work';

export const MOST_COLUMNS = 1000;
/** An object with more keys than this, or deeper down, is data in itself and stays in one cell. */
const MOST_NESTED_KEYS = 50;
/** So does one with more than this, if its items seldom share a key, as with a package's dependencies. */
const MOST_RARE_KEYS = 5;
const RARE = 0.1;
const COMMON = 0.9;
const DEEPEST = 4;
const ITEMS_A_STEP = 1024;

/** A key, or a position in items that are arrays, with all that any item has under it. */
interface Field {
  path: Path;
  children: Map<string | number, Field>;
  /** Some item has a value here that is not spread over the children. */
  hasValue: boolean;
  /** Some item has `{}` here, which needs no column where others have keys. */
  hasEmpty: boolean;
  /** How many items have it. */
  count: number;
  isTooWide: boolean;
  /** Its place among the columns, or -1. */
  column: number;
  /** The node last found for it, and that node's parent. */
  node: NodeId;
  parent: NodeId;
  /** The keys that came first in it and next after it, last time. Most items repeat them, which saves decoding. */
  first?: Field;
  next?: Field;
}

const createField = (path: Path): Field => ({
  path,
  children: new Map(),
  hasValue: false,
  hasEmpty: false,
  count: 0,
  isTooWide: false,
  column: -1,
  node: -1,
  parent: -1,
});

/** The columns of a list of items: each key that any item has, with nested objects spread out. */
export class Columns {
  /** From an item to each column's cell. An empty path is the item itself. */
  readonly paths: Path[] = [];
  /** There were more keys than `MOST_COLUMNS`. */
  isCut = false;
  hasDuplicateKeys = false;
  private readonly root = createField([]);

  constructor(private readonly index: JsonIndex) {}

  *survey(items: Uint32Array): Work<void> {
    for (let at = 0; at < items.length; at++) {
      if (at % ITEMS_A_STEP === 0) yield at / items.length;
      this.learn(this.root, items[at]!);
    }
    // A map's first record is often an odd one, as in a lock file, and its keys would fill the screen with blanks.
    if (items.length > 0 && this.index.hasKey(items[0]!)) {
      const rarity = ([, { count }]: [unknown, Field]): number =>
        Number(count < COMMON * items.length) + Number(count < RARE * items.length);
      this.root.children = new Map([...this.root.children].sort((one, other) => rarity(one) - rarity(other)));
    }
    this.number(this.root);
  }

  /** An item's node for each column, or -1. Of duplicate keys the last counts. */
  cellsOf(item: NodeId, cells = new Int32Array(this.paths.length)): Int32Array<ArrayBuffer> {
    this.fill(this.root, item, cells.fill(-1));
    return cells;
  }

  /** One of `cellsOf`, with no look at the other columns. */
  cellOf(item: NodeId, column: number): NodeId {
    let field = this.root;
    let node = item;
    for (const step of this.paths[column]!) {
      if (!this.spreads(field, node)) return -1;
      field = field.children.get(step)!;
      node = typeof step === 'string' ? this.memberOf(node, step, field) : this.itemAt(node, step);
      if (node < 0) return -1;
    }
    return this.spreads(field, node) ? -1 : node;
  }

  /** Most items have a key as many rows down as the one before, which spares a look at their other keys. */
  private memberOf(parent: NodeId, key: string, field: Field): NodeId {
    const { index } = this;
    const guess = parent + field.node - field.parent;
    const isChild =
      guess > parent && guess < index.after(parent) && index.depth(guess) === index.depth(parent) + 1;
    if (isChild && !this.hasDuplicateKeys && index.hasKey(guess) && index.keyEquals(guess, key)) return guess;
    const node = index.member(parent, key);
    if (node >= 0) Object.assign(field, { node, parent });
    return node;
  }

  private itemAt(array: NodeId, position: number): NodeId {
    const { index } = this;
    let node = index.kind(array) === Kind.Array ? index.firstChild(array) : -1;
    for (let at = 0; at < position && node >= 0; at++) node = index.nextSibling(node);
    return node;
  }

  private spreads(field: Field, node: NodeId): boolean {
    return this.index.opens(node) && this.maySpread(field, node);
  }

  private maySpread(field: Field, node: NodeId): boolean {
    if (field.isTooWide || field.path.length === DEEPEST) return false;
    return field === this.root ? this.index.isContainer(node) : this.index.kind(node) === Kind.Object;
  }

  private hasRareKeys({ children }: Field): boolean {
    const filled = [...children.values()].reduce((sum, { count }) => sum + count, 0);
    return children.size > MOST_RARE_KEYS && filled < RARE * children.size * this.root.count;
  }

  /** Sets `node` and `parent` in the field of each child. With `adds`, new keys get fields. */
  private match(field: Field, parent: NodeId, adds: boolean): void {
    const { index } = this;
    let last: Field | undefined;
    let position = 0;
    for (let node = index.firstChild(parent); node >= 0; node = index.nextSibling(node), position++) {
      let found = last ? last.next : field.first;
      const expected = found?.path.at(-1);
      if (typeof expected !== 'string' || !index.hasKey(node) || !index.keyEquals(node, expected)) {
        const step = index.hasKey(node) ? index.key(node) : position;
        found = field.children.get(step) ?? (adds ? this.add(field, step) : undefined);
        if (last) last.next = found;
        else field.first = found;
      }
      last = found;
      if (!found && (position >= MOST_COLUMNS || field.isTooWide)) return;
      if (!found) continue;
      if (adds && found.parent === parent) this.hasDuplicateKeys = true;
      found.node = node;
      found.parent = parent;
      if (adds) this.learn(found, node);
    }
  }

  private add(field: Field, step: string | number): Field | undefined {
    if (field === this.root && field.children.size === MOST_COLUMNS) this.isCut = true;
    else if (field !== this.root && field.children.size === MOST_NESTED_KEYS) field.isTooWide = true;
    else return field.children.set(step, createField([...field.path, step])).get(step);
    return undefined;
  }

  private learn(field: Field, node: NodeId): void {
    field.count++;
    if (this.spreads(field, node)) this.match(field, node, true);
    else if (this.maySpread(field, node)) field.hasEmpty = true;
    else field.hasValue = true;
  }

  private number(field: Field): void {
    field.isTooWide ||= field !== this.root && this.hasRareKeys(field);
    field.hasValue ||= field.isTooWide || (field.hasEmpty && field.children.size === 0);
    if (field.hasValue && this.paths.length === MOST_COLUMNS) this.isCut = true;
    else if (field.hasValue) field.column = this.paths.push(field.path) - 1;
    if (!field.isTooWide) for (const child of field.children.values()) this.number(child);
  }

  private fill(field: Field, node: NodeId, cells: Int32Array): void {
    if (!this.spreads(field, node)) {
      if (field.column >= 0) cells[field.column] = node;
      return;
    }
    this.match(field, node, false);
    for (const child of field.children.values())
      if (child.parent === node) this.fill(child, child.node, cells);
  }
}

/** `parcel.depot`; a key that could be misread is quoted. */
export function columnName(path: Path): string {
  if (path.length === 0) return '(value)';
  const names = path.map((step, at) => {
    if (typeof step === 'number') return `[${step}]`;
    return /^$|^\(value\)$|[.[\]]/.test(step) ? `[${JSON.stringify(step)}]` : at > 0 ? `.${step}` : step;
  });
  return names.join('');
}
