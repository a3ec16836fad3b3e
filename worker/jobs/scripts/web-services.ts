import { describeError } from '../../../core/describe-error';

export type HostCalls = Record<string, (...input: never[]) => unknown>;

function callMethod(owner: object, method: string, input: unknown[]): unknown {
  return Reflect.apply(Reflect.get(owner, method) as () => unknown, owner, input);
}

function createSubtle(): (method: string, input: unknown[]) => Promise<unknown> {
  const keys: CryptoKey[] = [];
  const revive = (_: string, value: { $bytes?: number[]; $key?: number } | null): unknown => {
    if (value?.$bytes) return Uint8Array.from(value.$bytes);
    return value?.$key === undefined ? value : keys[Number(value.$key)];
  };
  const describe = (_: string, value: unknown): unknown => {
    if (value instanceof ArrayBuffer) return { $bytes: Array.from(new Uint8Array(value)) };
    if (!(value instanceof CryptoKey)) return value;
    const { type, algorithm, extractable, usages } = value;
    return { $key: keys.push(value) - 1, type, algorithm, extractable, usages };
  };
  return async (method, input) => {
    const value = await callMethod(
      crypto.subtle,
      method,
      JSON.parse(JSON.stringify(input), revive) as unknown[],
    );
    return JSON.parse(JSON.stringify(value, describe)) as unknown;
  };
}

/** The work behind the web's globals in the interpreter. Each only computes: none reaches anything outside. */
export function createWebServices(answer: (id: number, ...values: unknown[]) => void): HostCalls {
  const subtle = createSubtle();
  return {
    atob: (text: string) => atob(text),
    btoa: (text: string) => btoa(text),
    encode: (text: string) => Array.from(new TextEncoder().encode(text)),
    decode: (encoding: string, bytes: number[]) => new TextDecoder(encoding).decode(Uint8Array.from(bytes)),
    randomBytes: (count: number) => Array.from(crypto.getRandomValues(new Uint8Array(count))),
    randomUUID: () => crypto.randomUUID(),
    subtle: (id: number, method: string, input: unknown[]) =>
      void subtle(method, input).then(
        (value) => answer(id, null, value),
        (error) => answer(id, describeError(error)),
      ),
    parseUrl: (text: string, base: string | null) => new URL(text, base ?? undefined).href,
    readUrl: (href: string, part: string) => String(Reflect.get(new URL(href), part)),
    changeUrl: (href: string, part: string, value: string) =>
      Object.assign(new URL(href), { [part]: value }).href,
    searchParams: (source: string | string[][], method: string, input: string[]) => {
      const parameters = new URLSearchParams(source);
      const value = method === 'entries' ? [...parameters] : callMethod(parameters, method, input);
      return { search: parameters.toString(), value };
    },
  };
}
