export type JsonType = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object';
export type Named<Value> = [name: string, value: Value][];

/**
 * A schema of any OpenAPI version, in one dialect. It is plain JSON without circles, so it can be stored, and its
 * bounds are text, so they keep every digit. Members that are not explained mean what they do in JSON Schema 2020-12.
 */
export interface Schema {
  /** The schema `false`. */
  never?: boolean;
  /** A name in the `Definitions`. */
  ref?: string;
  types?: (JsonType | 'integer')[];
  /** `null` passes, whatever else the schema says. */
  nullable?: boolean;
  /** From `enum` or `const`, each as `canonicalText` writes it. */
  allowed?: string[];
  format?: string;
  readOnly?: boolean;
  writeOnly?: boolean;

  minimum?: string;
  maximum?: string;
  exclusiveMinimum?: string;
  exclusiveMaximum?: string;
  multipleOf?: string;
  minLength?: number;
  maxLength?: number;
  pattern?: string;

  prefixItems?: Schema[];
  items?: Schema;
  unevaluatedItems?: Schema;
  contains?: Schema;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;

  properties?: Named<Schema>;
  patternProperties?: Named<Schema>;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: string[];
  /** Also holds `dependentRequired`. */
  dependentSchemas?: Named<Schema>;
  minProperties?: number;
  maxProperties?: number;

  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
  /** The `ref` that each value of a property stands for. */
  discriminator?: { property: string; mapping: Named<string> };
}

export type Definitions = ReadonlyMap<string, Schema>;

/** An operation's responses by status (`200`, `4XX`, `default`), and their schemas by media type. */
export type ResponseSchemas = Named<Named<Schema>>;

/** All that is needed to check the responses of one API. */
export interface ApiSchemas {
  operations: Named<ResponseSchemas>;
  definitions: Named<Schema>;
}

/** A schema and those that apply whenever it does: its `$ref` and `allOf`, at any depth. */
export function withParts(schemas: readonly Schema[], definitions: Definitions): Schema[] {
  const parts = new Set<Schema>();
  const add = (schema: Schema | undefined): void => {
    if (!schema || parts.has(schema)) return;
    parts.add(schema);
    if (schema.ref !== undefined) add(definitions.get(schema.ref));
    schema.allOf?.forEach(add);
  };
  schemas.forEach(add);
  return [...parts];
}

export const isJsonMediaType = (type: string): boolean => /^[^;]*[/+]json\s*(?:;|$)/i.test(type);
