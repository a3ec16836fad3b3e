import { callHost } from './host';

type Pair = [string, string];

/** Holds only its text, which may be a URL's. The worker's own class reads and changes it. */
export class URLSearchParams {
  #holder: { search: string };

  constructor(source: string | Iterable<Pair> | Record<string, unknown> = '', url?: { search: string }) {
    const isText = typeof source === 'string';
    const given = isText ? source : Symbol.iterator in source ? [...source] : Object.entries(source);
    this.#holder = url ?? {
      search: callHost<{ search: string }>('searchParams', given, 'toString', []).search,
    };
  }

  #call<Result>(method: string, input: unknown[]): Result {
    const { search, value } = callHost<{ search: string; value: Result }>(
      'searchParams',
      this.#holder.search,
      method,
      input.map(String),
    );
    if (value === undefined) this.#holder.search = search;
    return value;
  }

  static {
    for (const method of ['append', 'delete', 'get', 'getAll', 'has', 'set', 'sort', 'toString'])
      Reflect.set(this.prototype, method, function (this: URLSearchParams, ...input: unknown[]): unknown {
        return this.#call(method, input);
      });
  }

  get size(): number {
    return [...this].length;
  }

  entries(): IterableIterator<Pair> {
    return this.#call<Pair[]>('entries', []).values();
  }

  keys(): IterableIterator<string> {
    return [...this].map(([name]) => name).values();
  }

  values(): IterableIterator<string> {
    return [...this].map(([, value]) => value).values();
  }

  forEach(visit: (value: string, name: string) => void): void {
    for (const [name, value] of this) visit(value, name);
  }

  [Symbol.iterator](): IterableIterator<Pair> {
    return this.entries();
  }
}

const URL_PARTS = 'href origin protocol username password host hostname port pathname search hash';

export class URL {
  declare search: string;
  #href: string;

  constructor(text: unknown, base?: string | URL) {
    this.#href = callHost('parseUrl', String(text), base?.toString());
  }

  static {
    for (const part of URL_PARTS.split(' '))
      Object.defineProperty(this.prototype, part, {
        get(this: URL): string {
          return callHost('readUrl', this.#href, part);
        },
        set(this: URL, value: unknown): void {
          this.#href = callHost('changeUrl', this.#href, part, String(value));
        },
      });
  }

  get searchParams(): URLSearchParams {
    return new URLSearchParams('', this);
  }

  toString(): string {
    return this.#href;
  }

  toJSON(): string {
    return this.#href;
  }
}
