import { patternOf } from '../../../schema/judge-scalar';
import type { Named, Schema } from '../../../schema/schema';
import { canonicalText } from '../../../schema/values';
import { entriesOf, isDataObject, type DataObject } from '../../reading/exact-data';
import type { Report } from '../../reading/report';
import type { References } from './references';
import { DATA_VALUES, listOf, textOf } from './data-values';

const TYPES = ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object'] as const;
const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'] as const;
const COUNTS = [
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minContains',
  'maxContains',
  'minProperties',
  'maxProperties',
] as const;
const FLAGS = ['readOnly', 'writeOnly', 'uniqueItems', 'nullable'] as const;
const SINGLE = [
  'items',
  'unevaluatedItems',
  'contains',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'not',
  'if',
  'then',
  'else',
] as const;
const LISTS = ['prefixItems', 'allOf', 'anyOf', 'oneOf'] as const;

const isNumber = (value: unknown): boolean => DATA_VALUES.typeOf(value) === 'number';
const entriesIn = (value: unknown): Named<unknown> => (isDataObject(value) ? entriesOf(value) : []);
const canonical = (value: unknown): string => canonicalText(DATA_VALUES, value);
const lastStep = (ref: string): string => ref.replace(/.*\//s, '');

/** The keywords that hold no schema. Those of a wrong type are ignored. */
function readConstraints(written: DataObject): Schema {
  const schema: Schema = {};
  const isFile = written.type === 'file';
  // YAML reads an unquoted `null` in a list of types as the value.
  const named = [written.type].flat().map((type) => (type === null && written.type ? 'null' : type));
  const types = named.flatMap((type) => TYPES.find((known) => known === type) ?? []);
  if (types.length > 0) schema.types = types;
  if (typeof written.format === 'string' || isFile)
    schema.format = isFile ? 'binary' : textOf(written.format);
  if (typeof written.pattern === 'string') schema.pattern = written.pattern;
  if (Array.isArray(written.required)) schema.required = written.required.map(textOf);
  if (Array.isArray(written.enum)) schema.allowed = written.enum.map(canonical);
  if (written.const !== undefined)
    schema.allowed = [canonical(written.const)].filter((only) => schema.allowed?.includes(only) ?? true);
  for (const key of BOUNDS) if (isNumber(written[key])) schema[key] = String(written[key]);
  for (const key of COUNTS)
    if (isNumber(written[key])) schema[key] = Math.min(Number(written[key]), Number.MAX_SAFE_INTEGER);
  for (const key of FLAGS) if (written[key] === true) schema[key] = true;
  if (written['x-nullable'] === true) schema.nullable = true;
  if (written.exclusiveMinimum === true) schema.exclusiveMinimum = schema.minimum;
  if (written.exclusiveMaximum === true) schema.exclusiveMaximum = schema.maximum;
  return schema;
}

/** Turns the schemas of Swagger 2.0, OpenAPI 3.0 and 3.1 into one dialect. Each is read once, however often it is used. */
export class SchemaCompiler {
  readonly definitions = new Map<string, Schema>();
  private readonly compiled = new Map<DataObject, Schema>();
  private readonly sources = new Map<Schema, DataObject>();
  /** References wait here, since a chain of them can be longer than the stack is deep. */
  private readonly waiting: Named<unknown> = [];

  /** Before 3.1, keywords beside a `$ref` are ignored. */
  constructor(
    private readonly references: References,
    private readonly report: Report,
    private readonly readsSiblings: boolean,
  ) {}

  compile(written: unknown): Schema {
    const schema = this.read(written);
    for (let next; (next = this.waiting.pop());) this.definitions.set(next[0], this.read(next[1]));
    return schema;
  }

  /** A schema as it was written, with its examples and descriptions. */
  sourceOf(schema: Schema): DataObject {
    return this.sources.get(schema) ?? {};
  }

  private define(ref: string, holder: object): string | undefined {
    const followed = this.references.follow(ref, holder);
    if (followed && !this.definitions.has(followed.name)) {
      this.definitions.set(followed.name, {});
      this.waiting.push([followed.name, followed.target]);
    }
    return followed?.name;
  }

  private read(written: unknown): Schema {
    if (!isDataObject(written)) return written === false ? { never: true } : {};
    const known = this.compiled.get(written);
    if (known) return known;
    const ref = written.$ref ?? written.$dynamicRef;
    const isBare = typeof ref === 'string' && !this.readsSiblings;
    // These three are often written beside a `$ref` all the same, and are meant.
    const { nullable = written['x-nullable'], readOnly, writeOnly } = written;
    const schema = isBare ? readConstraints({ nullable, readOnly, writeOnly }) : this.readWhole(written);
    if (typeof ref === 'string') schema.ref = this.define(ref, written);
    this.compiled.set(written, schema);
    this.sources.set(schema, written);
    return schema;
  }

  private readWhole(given: DataObject): Schema {
    const written = Array.isArray(given.items)
      ? { ...given, prefixItems: given.items, items: given.additionalItems }
      : given;
    const schema = readConstraints(written);
    if (schema.pattern !== undefined && !patternOf(schema.pattern))
      this.report.add('A pattern that JavaScript cannot read is not checked.', schema.pattern);
    for (const key of SINGLE) if (written[key] !== undefined) schema[key] = this.read(written[key]);
    for (const key of LISTS) {
      const list = listOf(written[key]);
      if (list.length > 0) schema[key] = list.map((part) => this.read(part));
    }
    for (const key of ['properties', 'patternProperties'] as const)
      if (written[key]) schema[key] = entriesIn(written[key]).map(([name, part]) => [name, this.read(part)]);
    const dependents = [written.dependentRequired, written.dependentSchemas, written.dependencies].flatMap(
      entriesIn,
    );
    if (dependents.length > 0)
      schema.dependentSchemas = dependents.map(([name, part]) => [
        name,
        this.read(Array.isArray(part) ? { required: part } : part),
      ]);
    if (written.discriminator) schema.discriminator = this.readDiscriminator(written, schema);
    return schema;
  }

  private readDiscriminator(written: DataObject, { oneOf, anyOf }: Schema): Schema['discriminator'] {
    const { discriminator } = written;
    if (!isDataObject(discriminator)) return { property: textOf(discriminator), mapping: [] };
    const mapping = entriesIn(discriminator.mapping).flatMap(([value, target]): Named<string> => {
      const ref = /^[\w-]+(?:\.(?!json$|ya?ml$)[\w-]+)*$/.test(textOf(target))
        ? `#/components/schemas/${textOf(target)}`
        : textOf(target);
      const name = this.define(ref, written);
      return name === undefined ? [] : [[value, name]];
    });
    // A schema that the mapping leaves out goes by its own name.
    for (const { ref } of oneOf ?? anyOf ?? [])
      if (ref !== undefined && !mapping.some(([, name]) => name === ref)) mapping.push([lastStep(ref), ref]);
    return { property: textOf(discriminator.propertyName), mapping };
  }
}
