/** The one function that the worker gives the interpreter. Only JSON text goes through it. */
declare const __host: (call: string) => string;

// Postman's sandbox deletes the globals that it does not know, and a script may replace the others.
const host = __host;
export const { parse, stringify } = JSON;
export const guestGlobal = globalThis;

/** The sandbox's own `require`, once it has started. */
export const load = (name: string): unknown => (Reflect.get(guestGlobal, 'require') as typeof load)(name);

export function callHost<Result = void>(name: string, ...input: unknown[]): Result {
  const reply = parse(host(stringify([name, ...input]))) as { value: Result; failure?: string };
  if (reply.failure !== undefined) throw new TypeError(reply.failure);
  return reply.value;
}

const waiting = new Map<number, (...values: never[]) => void>();
let lastId = 0;

/** Gives the id by which the worker calls `callback`, once. */
export function expectCall(callback: (...values: never[]) => void): number {
  waiting.set(++lastId, callback);
  return lastId;
}

export function forgetCall(id: number): void {
  waiting.delete(id);
}

export function answerCall(id: number, ...values: never[]): void {
  const callback = waiting.get(id);
  waiting.delete(id);
  callback?.(...values);
}
