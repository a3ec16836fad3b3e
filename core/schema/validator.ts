// It interprets schemas, because the extension's CSP forbids compiling them, and compares numbers by their digits.
import { describeAllowed, judgeCount, judgeNumber, judgeString, judgeType, patternOf } from './judge-scalar';
import { withParts, type Definitions, type Schema } from './schema';
import { canonicalText, type Values } from './values';

export interface Mismatch<Node> {
  node: Node;
  /** Ends a sentence about the node: "should be a string". */
  message: string;
  /** These two tell which of several schemas a value was meant to match. */
  keyword?: 'type' | 'enum';
}

/** Schemas that each use the next one twice would otherwise take for ever. */
export class TooMuchWork extends Error {}

/** One value under one schema and those that apply with it. */
interface Visit<Node> {
  node: Node;
  /** Takes every mismatch. Without it, the first one ends the check. */
  found?: Mismatch<Node>[];
  /** The keys and positions that some keyword has covered, if `unevaluated…` will ask. */
  covered?: Set<string | number>;
  /** The references that are being followed at this value. To meet one again adds nothing. */
  open: readonly string[];
}

const NAME_VALUES: Values<string> = {
  typeOf: () => 'string',
  text: (name) => name,
  items: () => [],
  members: () => new Map(),
};

export class Validator<Node> {
  /** How many more schemas it may apply before it throws `TooMuchWork`. */
  steps = Infinity;

  /** A response is judged as servers mean it: by its discriminator, and without its `writeOnly` members. */
  constructor(
    private readonly values: Values<Node>,
    private readonly definitions: Definitions,
    private readonly direction: 'request' | 'response',
  ) {}

  spend(): void {
    if (--this.steps < 0) throw new TooMuchWork('The schema is too involved to be checked.');
  }

  passes(schema: Schema, node: Node): boolean {
    return this.check(schema, { node, open: [] });
  }

  mismatches(schema: Schema, node: Node): Mismatch<Node>[] {
    const found: Mismatch<Node>[] = [];
    this.check(schema, { node, found, open: [] });
    return found;
  }

  private fail({ node, found }: Visit<Node>, message?: string, keyword?: Mismatch<Node>['keyword']): boolean {
    if (message) found?.push({ node, message, keyword });
    return !message;
  }

  /** Whether all pass. It goes on after a failure only if mismatches are wanted. */
  private all<Item>(
    { found }: Visit<Node>,
    items: Iterable<Item> = [],
    passes: (item: Item) => boolean,
  ): boolean {
    let passed = true;
    for (const item of items) {
      passed = passes(item) && passed;
      if (!passed && !found) return false;
    }
    return passed;
  }

  private check(schema: Schema, outer: Visit<Node>): boolean {
    this.spend();
    const { values } = this;
    const { node } = outer;
    const type = values.typeOf(node);
    if (schema.never) return this.fail(outer, 'is not in the schema');
    if (schema.nullable && type === 'null') return true;
    if (
      !this.fail(
        outer,
        judgeType(schema, type, () => values.text(node)),
        'type',
      )
    )
      return false;
    if (schema.allowed && !schema.allowed.includes(canonicalText(values, node)))
      return this.fail(outer, describeAllowed(schema.allowed), 'enum');

    const covers = Boolean(schema.unevaluatedProperties ?? schema.unevaluatedItems);
    const visit = covers ? { ...outer, covered: new Set<string | number>() } : outer;
    const passesOthers = this.checkOthers(schema, visit);
    if (!passesOthers && !visit.found) return false;
    let passed = true;
    if (type === 'number') passed = this.fail(visit, judgeNumber(schema, values.text(node)));
    else if (type === 'string') passed = this.fail(visit, judgeString(schema, values.text(node)));
    else if (type === 'array') passed = this.checkArray(schema, visit);
    else if (type === 'object') passed = this.checkObject(schema, visit);
    if (covers) visit.covered?.forEach((key) => outer.covered?.add(key));
    return passed && passesOthers;
  }

  /** The keywords that apply other schemas to the same value. */
  private checkOthers(schema: Schema, visit: Visit<Node>): boolean {
    const { ref, allOf, anyOf, oneOf, not } = schema;
    const checks: (() => boolean)[] = [];
    if (ref !== undefined && !visit.open.includes(ref))
      checks.push(() =>
        this.check(this.definitions.get(ref) ?? {}, { ...visit, open: [...visit.open, ref] }),
      );
    if (allOf) checks.push(() => this.all(visit, allOf, (part) => this.check(part, visit)));
    if (anyOf) checks.push(() => this.checkChoice(schema, anyOf, visit));
    if (oneOf) checks.push(() => this.checkChoice(schema, oneOf, visit));
    if (not)
      checks.push(
        () =>
          !this.tryOn(not, { ...visit, covered: undefined }) ||
          this.fail(visit, 'is ruled out by the schema'),
      );
    const condition = schema.if;
    if (condition)
      checks.push(() => this.check((this.tryOn(condition, visit) ? schema.then : schema.else) ?? {}, visit));
    return this.all(visit, checks, (check) => check());
  }

  /** A schema that may fail. What it covers counts only if it passes. */
  private tryOn(schema: Schema, { node, open, covered }: Visit<Node>): boolean {
    const own = covered && new Set<string | number>();
    const passed = this.check(schema, { node, open, covered: own });
    if (passed) own?.forEach((key) => covered?.add(key));
    return passed;
  }

  private discriminated({ discriminator }: Schema, branches: Schema[], node: Node): Schema | undefined {
    if (!discriminator || this.direction === 'request' || this.values.typeOf(node) !== 'object')
      return undefined;
    const member = this.values.members(node).get(discriminator.property);
    const name = member !== undefined && this.values.text(member);
    const [, ref] = discriminator.mapping.find(([value]) => value === name) ?? [];
    return ref === undefined ? undefined : branches.find((branch) => branch.ref === ref);
  }

  private checkChoice(schema: Schema, branches: Schema[], visit: Visit<Node>): boolean {
    const named = this.discriminated(schema, branches, visit.node);
    if (named) return this.check(named, visit);
    const isExclusive = branches === schema.oneOf;
    let count = 0;
    for (const branch of branches)
      if (this.tryOn(branch, visit) && ++count && !isExclusive && !visit.covered) return true;
    if (count > 0)
      return (
        count === 1 ||
        !isExclusive ||
        this.fail(visit, `should match one schema of its oneOf, but matches ${count}`)
      );
    if (visit.found) this.explainChoice(branches, visit);
    return false;
  }

  /** If type and constants leave one schema that the value was meant for, its mismatches are the useful ones. */
  private explainChoice(branches: Schema[], visit: Visit<Node>): void {
    const { node, open } = visit;
    const children = new Set(this.values.typeOf(node) === 'object' ? this.values.members(node).values() : []);
    const attempts = branches.map((branch) => {
      const found: Mismatch<Node>[] = [];
      this.check(branch, { node, open, found });
      return found;
    });
    const typed = attempts.filter(
      (found) => !found.some((one) => one.keyword === 'type' && one.node === node),
    );
    const tagged = typed.filter(
      (found) => !found.some((one) => one.keyword === 'enum' && children.has(one.node)),
    );
    const [meant] = [typed, tagged].find(({ length }) => length === 1) ?? [];
    if (meant) return meant.forEach((mismatch) => visit.found?.push(mismatch));
    if (typed.length > 0) return void this.fail(visit, `matches none of its ${branches.length} schemas`);
    const wanted = attempts
      .flat()
      .flatMap(({ message, keyword }) => (keyword === 'type' ? message.replace('should be ', '') : []));
    this.fail(visit, `should be ${[...new Set(wanted)].join(' or ') || 'absent'}`, 'type');
  }

  private checkChild(
    schema: Schema | undefined,
    key: string | number,
    node: Node,
    { found, covered }: Visit<Node>,
  ): boolean {
    if (schema) covered?.add(key);
    return !schema || this.check(schema, { node, found, open: [] });
  }

  private checkArray(schema: Schema, visit: Visit<Node>): boolean {
    const { prefixItems, contains, unevaluatedItems } = schema;
    const items = this.values.items(visit.node);
    const checks = [
      () => this.fail(visit, judgeCount(items.length, 'item', schema.minItems, schema.maxItems)),
      () =>
        this.all(visit, items.entries(), ([at, item]) =>
          this.checkChild(prefixItems?.[at] ?? schema.items, at, item, visit),
        ),
    ];
    if (schema.uniqueItems) {
      const seen = new Set<string>();
      const isNew = (node: Node): boolean => seen.size < seen.add(canonicalText(this.values, node)).size;
      checks.push(() =>
        this.all(
          visit,
          items,
          (node) => isNew(node) || this.fail({ ...visit, node }, 'repeats an earlier item'),
        ),
      );
    }
    if (contains)
      checks.push(() => {
        const matches = items.filter(
          (item, at) => this.passes(contains, item) && (visit.covered?.add(at), true),
        );
        return this.fail(
          visit,
          judgeCount(matches.length, 'matching item', schema.minContains ?? 1, schema.maxContains),
        );
      });
    if (unevaluatedItems) checks.push(() => this.checkUncovered(unevaluatedItems, items.entries(), visit));
    return this.all(visit, checks, (check) => check());
  }

  private checkUncovered(
    schema: Schema,
    children: Iterable<[string | number, Node]>,
    visit: Visit<Node>,
  ): boolean {
    return this.all(
      visit,
      children,
      ([key, child]) => visit.covered?.has(key) || this.checkChild(schema, key, child, visit),
    );
  }

  /** `readOnly` members are required only of a response, and `writeOnly` ones only of a request. */
  private isExcused(schema: Schema, key: string, open: readonly string[]): boolean {
    const around = withParts([schema, ...open.map((ref) => ({ ref }))], this.definitions);
    const declared = around.flatMap((part) => propertiesOf(part).get(key) ?? []);
    const flag = this.direction === 'request' ? 'readOnly' : 'writeOnly';
    return withParts(declared, this.definitions).some((part) => part[flag]);
  }

  private checkObject(schema: Schema, visit: Visit<Node>): boolean {
    const { required, propertyNames, dependentSchemas, unevaluatedProperties } = schema;
    const members = this.values.members(visit.node);
    const isThere = (key: string): boolean => members.has(key) || this.isExcused(schema, key, visit.open);
    const checks = [
      () =>
        this.all(visit, required, (key) => isThere(key) || this.fail(visit, `lacks ${JSON.stringify(key)}`)),
      () => this.fail(visit, judgeCount(members.size, 'key', schema.minProperties, schema.maxProperties)),
      () =>
        this.all(visit, members, ([key, member]) =>
          this.all(visit, schemasOfMember(schema, key), (one) => this.checkChild(one, key, member, visit)),
        ),
      () =>
        this.all(
          visit,
          dependentSchemas,
          ([key, dependent]) => !members.has(key) || this.check(dependent, visit),
        ),
    ];
    if (propertyNames) {
      const names = Object.assign(new Validator(NAME_VALUES, this.definitions, this.direction), {
        spend: () => this.spend(),
      });
      checks.push(() =>
        this.all(
          visit,
          members,
          ([key, node]) =>
            names.passes(propertyNames, key) ||
            this.fail({ ...visit, node }, 'has a key that is not allowed'),
        ),
      );
    }
    if (unevaluatedProperties) checks.push(() => this.checkUncovered(unevaluatedProperties, members, visit));
    return this.all(visit, checks, (check) => check());
  }
}

const propertyMaps = new WeakMap<Schema, Map<string, Schema>>();

function propertiesOf(schema: Schema): Map<string, Schema> {
  const properties = propertyMaps.get(schema) ?? new Map(schema.properties);
  propertyMaps.set(schema, properties);
  return properties;
}

/** What `properties`, `patternProperties` and `additionalProperties` ask of one member. */
export function schemasOfMember(schema: Schema, key: string): Schema[] {
  const declared = schema.properties && propertiesOf(schema).get(key);
  const schemas = declared ? [declared] : [];
  for (const [pattern, patterned] of schema.patternProperties ?? [])
    if (patternOf(pattern)?.test(key)) schemas.push(patterned);
  return schemas.length === 0 && schema.additionalProperties ? [schema.additionalProperties] : schemas;
}
