import { callHost, load, parse, stringify } from './host';

type Listener = (...input: unknown[]) => void;

const listeners = new Map<string, Listener[]>();

/** What Postman's sandbox expects of uvm, whose own worker the extension's CSP forbids. */
export const bridge = {
  on(name: string, listener: Listener): void {
    listeners.set(name, [...(listeners.get(name) ?? []), listener]);
  },

  once(name: string, listener: Listener): void {
    const first: Listener = (...input) => {
      bridge.off(name, first);
      listener(...input);
    };
    bridge.on(name, first);
  },

  off(name: string, listener?: Listener): void {
    const kept = listener ? (listeners.get(name) ?? []).filter((other) => other !== listener) : [];
    if (kept.length > 0) listeners.set(name, kept);
    else listeners.delete(name);
  },

  /** To the sandbox. */
  emit(name: string, ...input: unknown[]): void {
    for (const listener of listeners.get(name) ?? []) listener(...input);
  },

  /** To the worker. The sandbox sends tests and errors twice, with and without the script's id. */
  dispatch(name: string, ...input: unknown[]): void {
    if (name === 'execution.assertion' || name === 'execution.error') return;
    const isResult = name.startsWith('execution.result.');
    try {
      if (isResult) settleRequest(input[1] as Execution | undefined);
      callHost('event', name, ...input.map(withStacks));
    } catch (error) {
      // Without its result, the worker would wait for a script that has ended.
      if (!isResult) throw error;
      callHost('stop', `it left a value that JSON cannot hold (${String(error)})`);
    }
  },
};

interface Execution {
  target?: string;
  request?: unknown;
}

/** A script may assign text or plain data to any part of its request. As in Postman, the library reads it again. */
function settleRequest(execution: Execution | undefined): void {
  if (!execution?.request) return;
  const { Request } = load('postman-collection') as { Request: new (written: unknown) => object };
  execution.request = execution.target === 'prerequest' && new Request(parse(stringify(execution.request)));
}

/** The sandbox writes errors as JSON without the stack, which alone knows the line. */
function withStacks(value: unknown): unknown {
  if (value instanceof Error) return { name: value.name, message: value.message, stack: value.stack };
  if (!Array.isArray(value)) return value;
  return value.map((test?: { error?: unknown }) =>
    test?.error ? { ...test, error: withStacks(test.error) } : test,
  );
}
