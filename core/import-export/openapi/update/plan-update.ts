import type { Additions } from '../../../saved/additions';
import {
  requestsIn,
  type Collection,
  type Folder,
  type Item,
  type SavedRequest,
} from '../../../saved/collection';
import type { StoredRecord } from '../../../saved/database';
import type { Environment } from '../../../saved/environment';
import { API_BASELINE, API_SCHEMAS, fromRecord, toRecord, type Baseline } from '../../../saved/stored-api';
import { changedSchemas } from './changed-schemas';
import { mergeRequest } from './merge-request';
import { isSame, Merger, pick } from './merger';

export interface Change {
  /** An operation's method and path, "Collection", or an environment's name. */
  subject: string;
  detail: string;
}

export interface UpdatePlan {
  added: Change[];
  changed: Change[];
  gone: Change[];
  /** Storing these makes the update. */
  additions: Additions;
}

/** What the library has now. `records` are those of the collection's last import. */
export interface StoredApi {
  collection: Collection;
  environments: Environment[];
  records: StoredRecord[];
}

type Changes = Omit<UpdatePlan, 'additions'>;

const keyOf = ({ operation }: SavedRequest): string => operation?.key ?? '';

/** Pairs what has a unique mark on both sides, by the first kind of mark that does. */
function match<Thing>(
  before: readonly Thing[],
  after: readonly Thing[],
  marks: ((thing: Thing) => string | undefined)[],
): Map<Thing, Thing> {
  const pairs = new Map<Thing, Thing>();
  for (const markOf of marks) {
    const taken = new Set([...pairs].flat());
    const [left, right] = [before, after].map((things) => {
      const unique = new Map<string | undefined, Thing | undefined>();
      for (const thing of things)
        if (!taken.has(thing)) unique.set(markOf(thing), unique.has(markOf(thing)) ? undefined : thing);
      return unique;
    });
    for (const [mark, thing] of left ?? []) {
      const partner = right?.get(mark);
      if (mark !== undefined && thing && partner) pairs.set(thing, partner);
    }
  }
  return pairs;
}

function record(changes: Changes, subject: string, { changed, kept }: Merger): void {
  const detail = [[...changed].join(', '), kept.size > 0 && `your edit stays: ${[...kept].join(', ')}`];
  if (changed.size + kept.size > 0)
    changes.changed.push({ subject, detail: detail.filter(Boolean).join('; ') });
}

/** The folder of its tag, for each request of an import. */
function foldersOf({ items }: Collection): Map<SavedRequest, Folder> {
  return new Map(
    items.flatMap((item) =>
      item.kind === 'folder' ? requestsIn(item).map((saved) => [saved, item] as const) : [],
    ),
  );
}

function updateItems(
  base: Collection,
  own: Collection,
  next: Collection,
  newSchemas: Set<string>,
  changes: Changes,
): Item[] {
  const before = new Map(requestsIn(base).map((saved) => [keyOf(saved), saved]));
  const successors = match([...before.values()], requestsIn(next), [
    keyOf,
    ({ operation }) => operation?.operationId,
    (saved) => keyOf(saved).replace(/\{.*?\}/g, '{}'),
  ]);
  const [oldTags, newTags] = [foldersOf(base), foldersOf(next)];
  const oldFolders = new Map([...oldTags.values()].map((folder) => [folder.name, folder]));
  /** The user may have renamed or moved a tag's folder, so it is known by its id, else by its name. */
  const homes = new Map<string, Folder>();
  const arrivals: [SavedRequest, Folder | undefined][] = [];

  function updateRequest(saved: SavedRequest, parent: Folder | undefined): SavedRequest[] {
    const was = saved.operation?.apiId === base.api?.id ? before.get(keyOf(saved)) : undefined;
    const now = was && successors.get(was);
    if (!was) return [saved];
    if (!now) {
      const isEdited = !isSame({ ...was, id: '' }, { ...saved, id: '' });
      changes.gone.push({
        subject: keyOf(was),
        detail: isEdited ? 'stays, because you edited it' : was.name,
      });
      return isEdited ? [{ ...saved, operation: undefined }] : [];
    }
    const merger = new Merger();
    const merged = mergeRequest(merger, [was, saved, now]);
    if (newSchemas.has(keyOf(now))) merger.changed.add('response schema');
    const [from, to] = [oldTags.get(was), newTags.get(now)];
    const moves = from?.name !== to?.name && (from?.id === parent?.id || from?.name === parent?.name);
    if (moves) merger.changed.add('folder');
    if (moves) arrivals.push([merged, to]);
    record(changes, keyOf(now), merger);
    return moves ? [] : [merged];
  }

  const tagById = new Map([...oldFolders.values()].map(({ id, name }) => [id, name]));
  const emptied = new Set<Item>();
  function update(items: Item[], parent?: Folder): Item[] {
    return items.flatMap((item): Item[] => {
      if (item.kind === 'request') return updateRequest(item, parent);
      const folder = { ...item, items: update(item.items, item) };
      const tag = tagById.get(item.id);
      if (tag !== undefined || !homes.has(item.name)) homes.set(tag ?? item.name, folder);
      if (item.items.length > 0 && isSame({ ...oldFolders.get(tag ?? ''), items: [] }, folder))
        emptied.add(folder);
      return [folder];
    });
  }
  const items = update(own.items);

  const known = new Set(successors.values());
  for (const saved of requestsIn(next).filter((one) => !known.has(one))) {
    changes.added.push({ subject: keyOf(saved), detail: saved.name });
    arrivals.push([saved, newTags.get(saved)]);
  }
  for (const tag of new Set(newTags.values())) {
    const home = homes.get(tag.name);
    const merger = new Merger();
    if (home)
      home.description = merger.value('description', [
        oldFolders.get(tag.name)?.description,
        home.description,
        tag.description,
      ]);
    if (home) tag.id = home.id;
    record(changes, `Folder ${tag.name}`, merger);
  }
  for (const [saved, tag] of arrivals) {
    if (tag && !homes.has(tag.name)) {
      const folder = { ...tag, items: [] };
      homes.set(tag.name, folder);
      items.push(folder);
    }
    (homes.get(tag?.name ?? '')?.items ?? items).push(saved);
  }
  return items.filter((item) => !(emptied.has(item) && item.kind === 'folder' && item.items.length === 0));
}

/** The environments to store. One whose server is gone stays, since it may hold the user's values. */
function updateEnvironments(
  base: Environment[],
  stored: Environment[],
  next: Environment[],
  changes: Changes,
): Environment[] {
  const predecessors = match(next, base, [
    ({ name }) => name,
    ({ variables }) => variables[0]?.value,
    () => 'the one that is left',
  ]);
  const known = new Set(predecessors.values());
  const exists = (environment: Environment): boolean => stored.some(({ id }) => id === environment.id);
  for (const { name } of base.filter((one) => !known.has(one) && exists(one)))
    changes.gone.push({ subject: name, detail: 'its environment stays' });
  return next.flatMap((now) => {
    const was = predecessors.get(now);
    if (!was) changes.added.push({ subject: now.name, detail: 'environment' });
    if (!was) return now;
    now.id = was.id;
    const own = stored.find(({ id }) => id === was.id);
    if (!own) return [];
    const merger = new Merger();
    const name = merger.value('name', [was.name, own.name, now.name]);
    const variables = merger.rows('variables', [was.variables, own.variables, now.variables]);
    record(changes, name, merger);
    return { id: own.id, name, variables };
  });
}

/** Merges a new import of a description into its collection. What the user changed, added or deleted stays so. */
export function planUpdate(stored: StoredApi, newRecords: StoredRecord[]): UpdatePlan {
  const [base, next] = [stored.records, newRecords].map((records): Baseline | undefined =>
    fromRecord(
      API_BASELINE,
      records.find(({ kind }) => kind === API_BASELINE.kind),
    ),
  );
  const [oldSchemas, newSchemas] = [stored.records, newRecords].map((records) =>
    fromRecord(
      API_SCHEMAS,
      records.find(({ kind }) => kind === API_SCHEMAS.kind),
    ),
  );
  if (!base || !oldSchemas || !next || !newSchemas)
    throw new Error(
      `The last import of "${stored.collection.name}" is no longer stored, so your edits cannot be told apart.`,
    );

  const changes: Changes = { added: [], changed: [], gone: [] };
  const versions = [base.collection, stored.collection, next.collection] as const;
  const merger = new Merger();
  const collection: Collection = {
    ...stored.collection,
    name: merger.member(versions, 'name'),
    description: merger.member(versions, 'description'),
    auth: merger.member(versions, 'auth'),
    variables: merger.rows(
      'variables',
      pick(versions, ({ variables }) => variables),
    ),
    api: next.collection.api && {
      ...next.collection.api,
      url: next.collection.api.url ?? stored.collection.api?.url,
    },
  };
  record(changes, 'Collection', merger);
  collection.items = updateItems(...versions, changedSchemas(oldSchemas.json, newSchemas.json), changes);
  // These two gave `next` the ids of the folders and environments that it continues, for the update after this one.
  const environments = updateEnvironments(base.environments, stored.environments, next.environments, changes);
  const records = [toRecord(API_SCHEMAS, newSchemas), toRecord(API_BASELINE, next)];
  return { ...changes, additions: { collections: [collection], environments, records } };
}
