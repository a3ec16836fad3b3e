import * as v from 'valibot';
import { authSchema } from '../http/auth';
import { requestSchema, type RequestDraft } from '../http/request';
import { variableSchema, type Variable } from './environment';
import { exampleSchema } from './example';
import { isRunnable, scriptSchema } from './script';

export const CHECK_SUBJECTS = ['status', 'header', 'time', 'json'] as const;
export const CHECK_OPERATORS = [
  'is',
  'is-not',
  'contains',
  'below',
  'above',
  'exists',
  'is-missing',
] as const;

const checkSchema = v.object({
  enabled: v.boolean(),
  subject: v.picklist(CHECK_SUBJECTS),
  /** The header's name or the JSONPath. Status and time (in milliseconds) have none. */
  target: v.string(),
  operator: v.picklist(CHECK_OPERATORS),
  expected: v.string(),
});
export type Check = v.InferOutput<typeof checkSchema>;

export const hasTarget = ({ subject }: Check): boolean => subject === 'header' || subject === 'json';
export const hasExpected = ({ operator }: Check): boolean =>
  operator !== 'exists' && operator !== 'is-missing';

/** Puts the response's value at a JSONPath into a variable. */
const captureSchema = v.object({ enabled: v.boolean(), variable: v.string(), path: v.string() });
export type Capture = v.InferOutput<typeof captureSchema>;

/** What a request, a folder and a collection can all have. */
const annotations = {
  /** Markdown. */
  description: v.optional(v.string()),
  scripts: v.optional(v.array(scriptSchema)),
  /** Its id in an imported file, by which a script may name it. */
  postmanId: v.optional(v.string()),
};

/** The API description that a collection was imported from. `id` names its records: see `stored-api.ts`. */
const apiSchema = v.object({
  id: v.string(),
  title: v.string(),
  version: v.string(),
  url: v.optional(v.string()),
});

/** The operation of a description that a request was made for. `key` is its method and path. */
const operationSchema = v.object({ apiId: v.string(), key: v.string(), operationId: v.optional(v.string()) });

/** A request, and what to do with its response. */
export const stepSchema = v.object({
  request: requestSchema,
  checks: v.array(checkSchema),
  captures: v.array(captureSchema),
  ...annotations,
  examples: v.optional(v.array(exampleSchema)),
  operation: v.optional(operationSchema),
});
export type Step = v.InferOutput<typeof stepSchema>;

/** What a collection or folder holds for all that is in it. Without `auth` it inherits. */
const branchSettingsSchema = v.object({ ...annotations, auth: v.optional(authSchema) });
export type BranchSettings = v.InferOutput<typeof branchSettingsSchema>;

const named = { id: v.string(), name: v.string() };

const savedRequestSchema = v.object({ kind: v.literal('request'), ...named, ...stepSchema.entries });
export type SavedRequest = v.InferOutput<typeof savedRequestSchema>;

/** The end of a branch: a whole saved request, or only what a list shows of one. */
export interface Leaf {
  kind: 'request';
  id: string;
  name: string;
}

export interface Folder<Request extends Leaf = SavedRequest> extends BranchSettings {
  kind: 'folder';
  id: string;
  name: string;
  /** Postman's format allows them here, though it fills none in. Kept for export. */
  variables?: Variable[];
  items: Item<Request>[];
}

export type Item<Request extends Leaf = SavedRequest> = Folder<Request> | Request;

export interface Collection<Request extends Leaf = SavedRequest> extends BranchSettings {
  kind: 'collection';
  id: string;
  name: string;
  /** Defaults for its requests. The active environment overrides them. */
  variables: Variable[];
  /** The user has agreed to run the scripts in it. No file can say so, not even a backup. */
  scriptsAllowed?: boolean;
  api?: v.InferOutput<typeof apiSchema>;
  items: Item<Request>[];
}

export type Entry<Request extends Leaf = SavedRequest> = Collection<Request> | Item<Request>;

const itemsSchema: v.GenericSchema<unknown, Item[]> = v.array(
  v.lazy(() => v.variant('kind', [savedRequestSchema, folderSchema])),
);
const folderSchema = v.object({
  kind: v.literal('folder'),
  ...named,
  ...branchSettingsSchema.entries,
  variables: v.optional(v.array(variableSchema)),
  items: itemsSchema,
});

export const collectionSchema = v.object({
  kind: v.literal('collection'),
  ...named,
  ...branchSettingsSchema.entries,
  variables: v.array(variableSchema),
  scriptsAllowed: v.optional(v.boolean()),
  api: v.optional(apiSchema),
  items: itemsSchema,
});

export const entrySchema = v.variant('kind', [collectionSchema, folderSchema, savedRequestSchema]);

export function createCollection(name: string, items: Item[] = [], variables: Variable[] = []): Collection {
  return { kind: 'collection', id: crypto.randomUUID(), name, variables, items };
}

export function createFolder(name: string, items: Item[] = []): Folder {
  return { kind: 'folder', id: crypto.randomUUID(), name, items };
}

export function createSavedRequest(
  name: string,
  request: RequestDraft,
  { checks = [], captures = [], ...more }: Partial<Omit<Step, 'request'>> = {},
): SavedRequest {
  return { ...more, kind: 'request', id: crypto.randomUUID(), name, request, checks, captures };
}

/** A saved request without its id and name. */
export function stepOf(saved: SavedRequest): Step {
  return v.parse(stepSchema, saved);
}

/** How many scripts in and under an entry would run. */
export function countScripts(entry: Entry): number {
  const own = entry.scripts?.filter(isRunnable).length ?? 0;
  return entry.kind === 'request' ? own : entry.items.reduce((sum, item) => sum + countScripts(item), own);
}

/** The requests in and under an entry, in the order that a run sends them. */
export function requestsIn<Request extends Leaf>(entry: Entry<Request>): Request[] {
  return entry.kind === 'request' ? [entry] : entry.items.flatMap((item) => requestsIn(item));
}

/** The same branches with other leaves. */
export function mapRequests<From extends Leaf, To extends Leaf>(
  entry: Collection<From>,
  change: (request: From) => To,
): Collection<To>;
export function mapRequests<From extends Leaf, To extends Leaf>(
  entry: Entry<From>,
  change: (request: From) => To,
): Entry<To>;
export function mapRequests<From extends Leaf, To extends Leaf>(
  entry: Entry<From>,
  change: (request: From) => To,
): Entry<To> {
  const mapItem = (item: Item<From>): Item<To> =>
    item.kind === 'request' ? change(item) : { ...item, items: item.items.map(mapItem) };
  return entry.kind === 'collection' ? { ...entry, items: entry.items.map(mapItem) } : mapItem(entry);
}

/** Gives a new id to the entry and to each entry under it, or only to those whose id is taken. */
export function renewIds(entry: Entry, isTaken: (id: string) => boolean = () => true): void {
  if (isTaken(entry.id)) entry.id = crypto.randomUUID();
  if (entry.kind !== 'request') for (const item of entry.items) renewIds(item, isTaken);
}
