import type { Collection, Entry, Folder, Leaf, SavedRequest } from './collection';

/** What a list shows of a saved request. The rest is stored apart, so that a long list opens quickly. */
export interface RequestLink extends Leaf {
  method: string;
  url: string;
}

/** All collections, in order. The functions here change an outline in place. */
export type Outline = Collection<RequestLink>[];
export type OutlineEntry = Entry<RequestLink>;
export type Branch = Collection<RequestLink> | Folder<RequestLink>;

/** Where an entry goes: a collection has no parent, and without `beforeId` it goes last. */
export interface Place {
  parentId?: string;
  beforeId?: string;
}

export interface Located {
  entry: OutlineEntry;
  /** From its collection down to its parent. */
  ancestors: Branch[];
  siblings: OutlineEntry[];
  at: number;
}

const LISTED_URL_LENGTH = 500;

export function linkTo({ id, name, request }: Pick<SavedRequest, 'id' | 'name' | 'request'>): RequestLink {
  return { kind: 'request', id, name, method: request.method, url: request.url.slice(0, LISTED_URL_LENGTH) };
}

export function locate(siblings: OutlineEntry[], id: string, ancestors: Branch[] = []): Located | undefined {
  for (const [at, entry] of siblings.entries()) {
    if (entry.id === id) return { entry, ancestors, siblings, at };
    const found = entry.kind !== 'request' && locate(entry.items, id, [...ancestors, entry]);
    if (found) return found;
  }
  return undefined;
}

export function mustLocate(outline: Outline, id: string): Located {
  const found = locate(outline, id);
  if (!found) throw new Error('That item no longer exists. It may have been deleted in another tab.');
  return found;
}

export function collectionOf({ entry, ancestors }: Located): Collection<RequestLink> | undefined {
  const top = ancestors[0] ?? entry;
  return top.kind === 'collection' ? top : undefined;
}

export function placeOf({ ancestors, siblings, at }: Located): Place {
  return { parentId: ancestors.at(-1)?.id, beforeId: siblings[at + 1]?.id };
}

export function idsIn(entries: readonly Entry<Leaf>[]): string[] {
  return entries.flatMap((entry) =>
    entry.kind === 'request' ? entry.id : [entry.id, ...idsIn(entry.items)],
  );
}

function siblingsFor(outline: Outline, entry: OutlineEntry, parentId: string | undefined): OutlineEntry[] {
  if (entry.kind === 'collection') return outline;
  const parent = parentId === undefined ? undefined : locate(outline, parentId)?.entry;
  if (!parent || parent.kind === 'request')
    throw new Error('That collection or folder no longer exists. Choose another.');
  return parent.items;
}

export function insertEntry(outline: Outline, entry: OutlineEntry, { parentId, beforeId }: Place): void {
  const siblings = siblingsFor(outline, entry, parentId);
  const at = siblings.findIndex(({ id }) => id === beforeId);
  siblings.splice(at < 0 ? siblings.length : at, 0, entry);
}

export function moveEntry(outline: Outline, id: string, place: Place): void {
  const { entry, siblings, at } = mustLocate(outline, id);
  if (place.beforeId === id) return;
  if (place.parentId !== undefined && locate([entry], place.parentId))
    throw new Error('A folder cannot be moved into itself.');
  // Throws while the entry is still in its place.
  siblingsFor(outline, entry, place.parentId);
  siblings.splice(at, 1);
  insertEntry(outline, entry, place);
}

/** A collection or folder that a request can be saved in. */
export interface Destination {
  id: string;
  /** The names from its collection down to itself. */
  path: string[];
}

export function destinationsIn(entries: readonly OutlineEntry[], above: string[] = []): Destination[] {
  return entries.flatMap((entry) => {
    if (entry.kind === 'request') return [];
    const path = [...above, entry.name];
    return [{ id: entry.id, path }, ...destinationsIn(entry.items, path)];
  });
}
