import { decodeFragment, parsePointer } from '../../../json/path-syntax';
import { entriesOf, isDataObject, type DataObject } from '../../reading/exact-data';
import type { Report } from '../../reading/report';

/** A `$ref` with its target. `name` is the same for every way to write it. */
export interface Followed {
  name: string;
  target: unknown;
}

function childOf(value: unknown, step: string | number): unknown {
  const isContainer = Array.isArray(value) || isDataObject(value);
  return isContainer && Object.hasOwn(value, step) ? Reflect.get(value, step) : undefined;
}

/** Resolves `$ref`s within a description and the files that the user gave with it. It fetches nothing. */
export class References {
  /** The addresses of other files that are needed, and were not given. */
  readonly unfollowed = new Set<string>();
  /** Files by their address, and schemas by their `$id` or `$anchor`. */
  private readonly named = new Map<string, unknown>();
  /** For an object whose references do not start from the description: its nearest `$id`, then its file. */
  private readonly bases = new WeakMap<object, string[]>();
  private readonly known = new Map<string, Followed | undefined>();

  constructor(
    private readonly address: string,
    files: ReadonlyMap<string, unknown>,
    private readonly report: Report,
  ) {
    for (const [file, data] of files) this.named.set(file, data);
    for (const [file, data] of files) this.survey(data, [file]);
  }

  private survey(value: unknown, bases: string[]): void {
    if (Array.isArray(value)) for (const item of value) this.survey(item, bases);
    if (!isDataObject(value)) return;
    const id = typeof value.$id === 'string' && URL.parse(value.$id, bases[0])?.href.replace(/#$/, '');
    if (id && !this.named.has(id)) this.named.set(id, value);
    if (id) bases = [id, ...bases.slice(-1)];
    for (const anchor of [value.$anchor, value.$dynamicAnchor])
      if (typeof anchor === 'string') this.named.set(`${bases[0]}#${anchor}`, value);
    if (bases[0] !== this.address) this.bases.set(value, bases);
    for (const key in value) this.survey(value[key], bases);
  }

  private lookUp(ref: string, base: string): Followed | { missing: string } | undefined {
    const [, path = '', written = ''] = /^([^#]*)#?(.*)$/s.exec(ref) ?? [];
    const file = path ? (URL.parse(path, base)?.href ?? path) : base;
    if (!this.named.has(file)) return { missing: file };
    const fragment = decodeFragment(written);
    const pointer = parsePointer(fragment);
    const target = pointer
      ? pointer.reduce(childOf, this.named.get(file))
      : this.named.get(`${file}#${fragment}`);
    return target === undefined
      ? undefined
      : { name: `${file === this.address ? '' : file}#${fragment}`, target };
  }

  /** Follows a reference that is written in `holder`. One that leads nowhere is reported. */
  follow(ref: string, holder: object): Followed | undefined {
    const bases = this.bases.get(holder) ?? [this.address];
    const key = `${bases[0]} ${ref}`;
    if (this.known.has(key)) return this.known.get(key);
    // Many descriptions give a schema an `$id`, and still mean its references from the root of the file.
    const results = bases.map((base) => this.lookUp(ref, base));
    const followed = results.find((result) => result !== undefined && 'name' in result);
    const last = results.at(-1);
    if (!followed && last && 'missing' in last) this.unfollowed.add(last.missing);
    else if (!followed) this.report.add('A $ref leads nowhere, so what it stands for is left out.', ref);
    this.known.set(key, followed);
    return followed;
  }

  /** An object, or the one that it refers to. Members beside a `$ref` override those of its target. */
  object(value: unknown): DataObject | undefined {
    const chain = new Set<DataObject>();
    while (isDataObject(value) && typeof value.$ref === 'string') {
      if (chain.has(value)) {
        this.report.add('A $ref leads only to itself, so it is left out.', value.$ref);
        return undefined;
      }
      chain.add(value);
      value = this.follow(value.$ref, value)?.target;
    }
    if (!isDataObject(value)) return undefined;
    const overriding = [...chain].filter((link) => Object.keys(link).length > 1).reverse();
    return overriding.reduce((merged, link) => ({ ...merged, ...link, $ref: undefined }), value);
  }

  /** The members of an object that are objects themselves, without extensions (`x-…`) unless `keepsAll`. */
  members(value: unknown, keepsAll = false): [string, DataObject][] {
    return entriesOf(this.object(value) ?? {}).flatMap(([key, member]): [string, DataObject][] => {
      const object = (keepsAll || !key.startsWith('x-')) && this.object(member);
      return object ? [[key, object]] : [];
    });
  }

  /** The items of a list that are objects. */
  items(value: unknown): DataObject[] {
    const list: unknown[] = Array.isArray(value) ? value : [];
    return list.map((item) => this.object(item)).filter((item) => item !== undefined);
  }
}
