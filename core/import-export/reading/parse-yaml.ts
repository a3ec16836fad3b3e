import { isAlias, isMap, isScalar, isSeq, parseAllDocuments, type Scalar, type YAMLMap } from 'yaml';
import { dataObject, DEEPEST_DATA, entriesOf, exactNumber, isDataObject, writeExactJson } from './exact-data';
import { describePlace } from './notes';

/** How large aliases may make the data, in characters: this many, and so many times the text's own. */
const ALIAS_ALLOWANCE = 5_000_000;
const ALIAS_GROWTH = 20;

/** YAML also writes `+1`, `.5`, `1.`, `007`, `0x1F` and `0o17`, which JSON does not. */
function numberOf({ source = '', value }: Scalar): unknown {
  const digits = source.replaceAll('_', '');
  if (/^0[xob]/.test(digits)) return exactNumber(BigInt(digits).toString());
  const [, sign, whole, fraction, exponent = ''] =
    /^(-?)\+?0*(\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i.exec(digits) ?? [];
  if (whole === undefined) return Number.isFinite(value) ? value : source;
  return exactNumber(`${sign}${whole || '0'}${fraction ? `.${fraction}` : ''}${exponent}`);
}

/** In place of the library's `toJS`, which rounds numbers and searches the whole document for each alias. */
class Converter {
  /** `size` is missing while the anchor's own content is read. */
  private readonly anchors = new Map<string, { value?: unknown; size?: number }>();
  /** Roughly the length of what was read so far, with each alias written out. */
  private size = 0;

  constructor(private readonly text: string) {}

  convert(node: unknown, depth: number): unknown {
    if (depth > DEEPEST_DATA) throw new Error(`The file nests more than ${DEEPEST_DATA} deep.`);
    if (isAlias(node)) return this.resolve(node.source, node.range?.[0] ?? 0);
    if (!isScalar(node) && !isMap(node) && !isSeq(node)) return null;
    const anchored: { value?: unknown; size?: number } = {};
    if (node.anchor) this.anchors.set(node.anchor, anchored);
    const start = this.size++;
    if (isMap(node)) anchored.value = this.convertMap(node, depth);
    else if (isSeq(node)) anchored.value = node.items.map((item) => this.convert(item, depth + 1));
    else {
      this.size += node.source?.length ?? 0;
      anchored.value = typeof node.value === 'number' ? numberOf(node) : node.value;
    }
    anchored.size = this.size - start;
    return anchored.value;
  }

  private convertMap({ items }: YAMLMap, depth: number): unknown {
    const merged: [string, unknown][] = [];
    const own: [string, unknown][] = [];
    for (const pair of items) {
      const [key, value] = [this.convert(pair.key, depth + 1), this.convert(pair.value, depth + 1)];
      const written = isScalar(pair.key) ? pair.key : undefined;
      // Of several merged maps, the first wins.
      if (key === '<<' && written?.type === 'PLAIN')
        for (const map of [value].flat().filter(isDataObject).reverse()) merged.push(...entriesOf(map));
      else own.push([written?.source ?? (typeof key === 'string' ? key : writeExactJson(key, '')), value]);
    }
    return dataObject(merged.length > 0 ? [...merged, ...own] : own);
  }

  private resolve(name: string, offset: number): unknown {
    const fail = (cause: string): Error =>
      new Error(`The YAML alias *${name} at ${describePlace(this.text, offset)} ${cause}.`);
    const anchored = this.anchors.get(name);
    if (!anchored) throw fail('has no anchor before it');
    if (anchored.size === undefined) throw fail('is inside its own anchor, so the data would have no end');
    this.size += anchored.size;
    if (this.size > ALIAS_ALLOWANCE + ALIAS_GROWTH * this.text.length)
      throw fail(`repeats so much that the data would be over ${ALIAS_GROWTH} times as large as the file`);
    return anchored.value;
  }
}

/** Reads YAML 1.2 with merge keys, and keeps every digit. Throws an error that names the place of a fault. */
export function parseYaml(written: string): unknown {
  // A carriage return alone ends a line too, which the library does not know.
  const text = written.replace(/\r(?!\n)/g, '\n');
  // The check for repeated keys takes quadratic time. As in JSON, the last one wins.
  const options = {
    uniqueKeys: false,
    prettyErrors: false,
    schema: 'core',
    resolveKnownTags: false,
    merge: false,
  };
  const documents = parseAllDocuments(text, options);
  const [fault] = documents.flatMap(({ errors }) => errors);
  if (fault?.code === 'RESOURCE_EXHAUSTION')
    throw new Error(`The file nests more than ${DEEPEST_DATA} deep.`);
  if (fault)
    throw new Error(`The file is not valid YAML at ${describePlace(text, fault.pos[0])}. ${fault.message}.`);
  const filled = documents.filter(
    ({ contents }) => contents && !(isScalar(contents) && contents.value === null),
  );
  const values = filled.map(({ contents }) => new Converter(text).convert(contents, 0));
  return values.length > 1 ? values : (values[0] ?? null);
}
