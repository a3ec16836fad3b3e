import { viewOf } from './bytes';
import { callHost, expectCall } from './host';

const SUBTLE_METHODS =
  'decrypt deriveBits deriveKey digest encrypt exportKey generateKey importKey sign unwrapKey verify wrapKey';

function withBytesListed(value: unknown): unknown {
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return { $bytes: Array.from(viewOf(value)) };
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map(withBytesListed);
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, withBytesListed(member)]));
}

/** The worker's own Web Crypto does the work. Keys stay there, and a script holds their numbers. */
const callSubtle =
  (method: string) =>
  (...input: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const settle = (failure: string | null, value?: { $bytes?: number[] }): void =>
        failure === null
          ? resolve(value?.$bytes ? Uint8Array.from(value.$bytes).buffer : value)
          : reject(new Error(failure));
      callHost('subtle', expectCall(settle), method, withBytesListed(input));
    });

export const crypto = {
  getRandomValues<View extends ArrayBufferView>(view: View): View {
    viewOf(view).set(callHost<number[]>('randomBytes', view.byteLength));
    return view;
  },
  randomUUID: (): string => callHost('randomUUID'),
  subtle: Object.fromEntries(SUBTLE_METHODS.split(' ').map((method) => [method, callSubtle(method)])),
};
