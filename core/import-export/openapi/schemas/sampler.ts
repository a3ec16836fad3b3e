import { withParts, type JsonType, type Named, type Schema } from '../../../schema/schema';
import { schemasOfMember, TooMuchWork, Validator } from '../../../schema/validator';
import { dataObject, entriesOf, isDataObject, type DataObject } from '../../reading/exact-data';
import { parseExactJson } from '../../reading/parse-exact-json';
import type { SchemaCompiler } from './compile-schema';
import { DATA_VALUES, listOf } from './data-values';
import { sampleNumbers, sampleStrings } from './sample-scalars';

/** How deep optional members are filled in. A schema that is too large at one depth gets the next. */
const OPTIONAL_DEPTHS = [5, 2, 1, 0];
const STEPS = 8000;
const DEEPEST = 40;
const MOST_ITEMS = 100;

/** Where in a sample a value stands. */
interface Place {
  /** How many more levels get their optional members. */
  optional: number;
  /** The schemas of the containers around it. */
  around: readonly Schema[][];
  variant: number;
}

function typesOf(parts: readonly Schema[]): JsonType[] {
  const declared = parts.flatMap(({ types = [] }) =>
    types.map((type) => (type === 'integer' ? 'number' : type)),
  );
  if (declared.length > 0)
    return [...new Set(declared)].sort((a, b) => Number(a === 'null') - Number(b === 'null'));
  if (parts.some((part) => part.properties ?? part.required ?? part.additionalProperties)) return ['object'];
  if (parts.some((part) => part.items ?? part.prefixItems ?? part.contains)) return ['array'];
  const isNumeric = parts.some((part) => part.minimum ?? part.maximum ?? part.multipleOf);
  return isNumeric ? ['number'] : ['string', 'number', 'boolean', 'object', 'array'];
}

const shapesOf = (parts: Schema[]): Schema[] =>
  parts.filter((part) => part.properties ?? part.items ?? part.additionalProperties);

const isAround = (shapes: Schema[], around: Place['around']): boolean =>
  shapes.length > 0 && around.some((outer) => shapes.every((shape) => outer.includes(shape)));

/** Makes a value for a request from its schema. It proposes values, and the validator picks the first that passes. */
export class Sampler {
  private readonly validator;
  private readonly made = new Map<Schema | string, unknown>();

  /** In 3.1 a `required` member is required of a request too, even if it is `readOnly`. */
  constructor(
    private readonly compiler: SchemaCompiler,
    private readonly sendsRequiredReadOnly: boolean,
  ) {
    this.validator = new Validator(DATA_VALUES, compiler.definitions, 'request');
  }

  partsOf(...schemas: Schema[]): Schema[] {
    return withParts(schemas, this.compiler.definitions);
  }

  /** Nothing if no value was found that passes. */
  sample(schema: Schema): unknown {
    const key = schema.ref && Object.keys(this.compiler.sourceOf(schema)).length === 1 ? schema.ref : schema;
    if (this.made.has(key)) return this.made.get(key);
    let value: unknown;
    for (const optional of OPTIONAL_DEPTHS)
      if (value === undefined)
        value = this.limited(() => this.make([schema], { optional, around: [], variant: 0 }));
    this.made.set(key, value);
    return value;
  }

  /** Nothing if that cannot be told. */
  passes(schema: Schema, value: unknown): boolean | undefined {
    return this.limited(() => this.validator.passes(schema, value));
  }

  private limited<Result>(work: () => Result): Result | undefined {
    this.validator.steps = STEPS;
    try {
      return work();
    } catch (error) {
      if (error instanceof TooMuchWork || error instanceof RangeError) return undefined;
      throw error;
    }
  }

  private make(schemas: Schema[], place: Place): unknown {
    for (const value of this.propose(schemas, new Set(), place)) {
      this.validator.spend();
      if (value !== undefined && schemas.every((schema) => this.validator.passes(schema, value)))
        return value;
    }
    return undefined;
  }

  /** `decided` holds the choices (`oneOf`, `anyOf`, `if`) that already have a branch among the schemas. */
  private *propose(schemas: Schema[], decided: ReadonlySet<unknown>, place: Place): Generator<unknown, void> {
    this.validator.spend();
    const parts = this.partsOf(...schemas);
    const sources = parts.map((part) => this.compiler.sourceOf(part));
    const written = [
      ...sources.flatMap((source) => [source.example, ...listOf(source.examples), source['x-example']]),
      ...sources.map((source) => source.default),
    ].filter((value) => value !== undefined && value !== null);
    yield* written.slice(place.variant);
    const allowed = parts.find((part) => part.allowed);
    if (allowed) return yield* this.allowedBy(allowed).slice(place.variant);

    for (const part of parts) {
      const branches = [part.oneOf, part.anyOf].find((choice) => choice && !decided.has(choice));
      if (branches)
        return yield* this.proposeBranches(part, branches, schemas, new Set([...decided, branches]), place);
    }
    for (const type of typesOf(parts)) yield* this.proposeOfType(type, parts, place);
    for (const part of parts.filter((one) => one.if && !decided.has(one)))
      for (const branch of [{ allOf: [part.if ?? {}, part.then ?? {}] }, part.else ?? {}])
        yield* this.propose([...schemas, branch], new Set([...decided, part]), place);
    if (parts.some(({ nullable }) => nullable)) yield null;
  }

  private allowedBy(part: Schema): unknown[] {
    const source = this.compiler.sourceOf(part);
    const values =
      source.const !== undefined
        ? [source.const]
        : source.enum
          ? listOf(source.enum)
          : (part.allowed ?? []).map(parseExactJson);
    return [...values.filter((value) => value !== null), null];
  }

  private *proposeBranches(
    owner: Schema,
    branches: Schema[],
    schemas: Schema[],
    decided: ReadonlySet<unknown>,
    place: Place,
  ): Generator<unknown, void> {
    const ambiguous: DataObject[] = [];
    const isNull = ({ types }: Schema): number => Number(types?.join() === 'null');
    for (const branch of branches.toSorted((a, b) => isNull(a) - isNull(b))) {
      const { property = '', mapping = [] } = owner.discriminator ?? {};
      const [tag] = mapping.find(([, ref]) => ref === branch.ref) ?? [];
      const tagged: Schema = {
        properties: [[property, { allowed: [JSON.stringify(tag)] }]],
        required: [property],
      };
      for (const chosen of tag === undefined ? [[branch]] : [[branch, tagged], [branch]])
        for (const value of this.propose([...schemas, ...chosen], decided, place)) {
          yield value;
          if (isDataObject(value)) ambiguous.push(value);
        }
    }
    if (branches === owner.oneOf) for (const value of ambiguous) yield this.ruleOutOthers(value, branches);
  }

  /** Where open objects make every value match several branches, a member of a wrong type rules each other one out. */
  private ruleOutOthers(value: DataObject, branches: Schema[]): DataObject {
    const [kept = {}, ...others] = branches.filter((branch) => this.validator.passes(branch, value));
    return others.reduce((current: DataObject, other) => {
      const names = this.partsOf(other).flatMap(({ properties = [] }) => properties.map(([name]) => name));
      const changed = [null, false].flatMap((wrong) =>
        names.map((name) => dataObject([...entriesOf(current), [name, wrong]])),
      );
      const works = (one: DataObject): boolean =>
        this.validator.passes(kept, one) && !this.validator.passes(other, one);
      return [current, ...changed].find(works) ?? current;
    }, value);
  }

  private *proposeOfType(type: JsonType, parts: Schema[], place: Place): Generator<unknown, void> {
    if (type === 'null') yield null;
    else if (type === 'boolean') yield* [true, false].slice(place.variant);
    else if (type === 'string') yield* sampleStrings(parts, place.variant);
    else if (type === 'number') yield* sampleNumbers(parts, place.variant);
    else if (place.around.length < DEEPEST) {
      const shapes = shapesOf(parts);
      const isInItself = isAround(shapes, place.around);
      const around = [...place.around, shapes];
      for (const optional of place.optional > 0 && !isInItself ? [place.optional, 0] : [0]) {
        const inner = { optional, around, variant: place.variant };
        yield type === 'array' ? this.makeArray(parts, inner) : this.makeObject(parts, inner);
      }
    }
  }

  /** Whether an optional value would only repeat a container around it. */
  private repeats(schemas: Schema[], { around }: Place): boolean {
    return isAround(shapesOf(this.partsOf(...schemas)), around);
  }

  private makeArray(parts: Schema[], place: Place): unknown {
    const contained = parts.flatMap(({ contains, minContains = 1 }) =>
      contains ? Array<Schema>(Math.min(minContains, MOST_ITEMS)).fill(contains) : [],
    );
    const prefixLength = Math.max(...parts.map(({ prefixItems = [] }) => prefixItems.length));
    const least = Math.max(prefixLength + contained.length, ...parts.map(({ minItems = 0 }) => minItems));
    const count = Math.min(
      Math.max(least, 1),
      MOST_ITEMS,
      ...parts.map(({ maxItems = Infinity }) => maxItems),
    );
    const isUnique = parts.some(({ uniqueItems }) => uniqueItems);
    const items: unknown[] = [];
    for (let at = 0; at < count; at++) {
      const schemas = [
        ...parts.flatMap((part) => part.prefixItems?.[at] ?? part.items ?? []),
        contained[at - prefixLength] ?? {},
      ];
      if (at >= least && this.repeats(schemas, place)) break;
      const item = this.make(schemas, { ...place, variant: place.variant + (isUnique ? at : 0) });
      if (item === undefined) break;
      items.push(item);
    }
    return items;
  }

  private makeObject(parts: Schema[], place: Place): unknown {
    const required = new Set(parts.flatMap((part) => part.required ?? []));
    const declared = new Set(parts.flatMap(({ properties = [] }) => properties.map(([name]) => name)));
    const least = Math.min(MOST_ITEMS, Math.max(...parts.map(({ minProperties = 0 }) => minProperties)));
    const most = Math.min(...parts.map(({ maxProperties = Infinity }) => maxProperties));
    const isMap =
      declared.size === 0 &&
      parts.some((part) => Object.keys(part.additionalProperties ?? {}).length > 0 || part.patternProperties);
    const names = new Set([
      ...declared,
      ...required,
      ...this.freeNames(parts, Math.max(least, Number(isMap))),
    ]);
    const members: Named<unknown> = [];
    let room = most - required.size;
    let lacking = least - required.size;
    for (const name of names) {
      const isRequired = required.has(name);
      const isWanted = (place.optional > 0 && (isMap || declared.has(name))) || lacking > 0;
      if (!isRequired && (!isWanted || room <= 0)) continue;
      const schemas = parts.flatMap((part) => schemasOfMember(part, name));
      const inner = this.partsOf(...schemas);
      if (inner.some(({ readOnly }) => readOnly) && !(isRequired && this.sendsRequiredReadOnly)) continue;
      const isSkipped =
        this.repeats(schemas, place) ||
        inner.some((part) => this.compiler.sourceOf(part).deprecated === true);
      if (!isRequired && isSkipped && lacking <= 0) continue;
      const placed = { ...place, optional: place.optional - 1 };
      const tag = this.ownTag(parts, name);
      let value = this.make([...schemas, ...tag], placed);
      if (value === undefined && (tag.length > 0 || place.variant > 0))
        value = this.make(schemas, { ...placed, variant: 0 });
      if (value === undefined && isRequired) return undefined;
      if (value === undefined) continue;
      members.push([name, value]);
      if (!isRequired) [room, lacking] = [room - 1, lacking - 1];
    }
    return dataObject(members);
  }

  /** A schema that inherits a discriminator names itself in it. */
  private ownTag(parts: Schema[], name: string): Schema[] {
    const { mapping } =
      parts.find((part) => part.discriminator?.property === name && !part.oneOf && !part.anyOf)
        ?.discriminator ?? {};
    const ref = parts.find((part) => part.ref)?.ref;
    if (!mapping || !ref) return [];
    const tag = mapping.find(([, target]) => target === ref)?.[0] ?? ref.replace(/.*\//s, '');
    return [{ allowed: [JSON.stringify(tag)] }];
  }

  /** Keys for an object that names too few of its own. */
  private freeNames(parts: Schema[], count: number): string[] {
    const pattern = parts.flatMap(({ patternProperties = [] }) => patternProperties)[0]?.[0];
    const rules: Schema[] = [
      { types: ['string'], pattern },
      ...parts.flatMap((part) => part.propertyNames ?? []),
    ];
    return Array.from({ length: count }, (_, variant) => {
      const plain = variant ? `key${variant + 1}` : 'key';
      const name = rules.every((rule) => this.validator.passes(rule, plain))
        ? plain
        : this.make(rules, { optional: 0, around: [], variant });
      return typeof name === 'string' ? name : plain;
    });
  }
}
