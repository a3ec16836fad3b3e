// What an imported API description leaves beside its collection: two records with the id that the collection names.
import * as v from 'valibot';
import { collectionSchema } from './collection';
import type { StoredRecord } from './database';
import { environmentSchema } from './environment';
import { readVersioned, versionOf, type Format } from './versioned';

interface RecordKind<Value> extends Format<Value> {
  kind: string;
  what: string;
}

/** `json` holds `ApiSchemas`. As text it passes from storage to a worker without holding up the page. */
const schemasSchema = v.object({ id: v.string(), json: v.string() });
export const API_SCHEMAS: RecordKind<v.InferOutput<typeof schemasSchema>> = {
  kind: 'api-schemas',
  what: "An API's schemas",
  schema: schemasSchema,
  upgraders: [],
};

/** All as it was imported. An update tells the user's edits from the description's by it. */
const baselineSchema = v.object({
  id: v.string(),
  collection: collectionSchema,
  environments: v.array(environmentSchema),
});
export type Baseline = v.InferOutput<typeof baselineSchema>;
export const API_BASELINE: RecordKind<Baseline> = {
  kind: 'api-baseline',
  what: "An API's last import",
  schema: baselineSchema,
  upgraders: [],
};

export function toRecord<Value extends { id: string }>(kind: RecordKind<Value>, value: Value): StoredRecord {
  return { kind: kind.kind, id: value.id, version: versionOf(kind), value };
}

export function fromRecord<Value>(
  kind: RecordKind<Value>,
  record: StoredRecord | undefined,
): Value | undefined {
  return record && readVersioned(kind, record.version, record.value, kind.what);
}
