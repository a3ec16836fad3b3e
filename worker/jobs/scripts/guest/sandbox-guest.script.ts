// Runs inside QuickJS before Postman's sandbox, and gives it the web's globals and its way to the worker.
import { bridge } from './bridge';
import { Blob, File, TextDecoder, TextEncoder } from './bytes';
import { crypto } from './crypto';
import { answerCall, callHost, guestGlobal, load, parse, stringify } from './host';
import { clearTimer, setInterval, setTimeout } from './timers';
import { watchRejections } from './unhandled-rejections';
import { URL, URLSearchParams } from './url';

interface PostmanResponse {
  body?: string;
  stream?: Uint8Array;
}

let lastBody: ArrayBuffer | undefined;

function withStream(response?: PostmanResponse): PostmanResponse | undefined {
  const { Buffer } = load('buffer') as { Buffer: { from(bytes?: ArrayBuffer): Uint8Array } };
  return response && { ...response, stream: Buffer.from(lastBody) };
}

const calls = {
  answer: answerCall,
  emit: (name: string, ...input: unknown[]): void => bridge.emit(name, ...input),

  initialize(): void {
    bridge.emit('initialize', {});
    const { Response } = load('postman-collection') as { Response: { prototype: { text(): unknown } } };
    // The worker has decoded the body already. The sandbox would do it in a loop, at each call.
    Response.prototype.text = function (this: PostmanResponse): unknown {
      return this.body ?? (this.stream && new TextDecoder().decode(this.stream));
    };
    watchRejections((error) => bridge.emit('uncaughtException', error));
  },

  execute(id: string, event: object, context: { response?: PostmanResponse }, options: object): void {
    bridge.emit('execute', id, event, { ...context, response: withStream(context.response) }, options);
  },

  respond(id: string, requestId: number, response: PostmanResponse, history: object): void {
    bridge.emit(`execution.response.${id}`, requestId, null, withStream(response), history);
  },
};

/** `body` has the bytes of the response that the message holds. */
function receive(message: string, body?: ArrayBuffer): void {
  const [name, ...input] = parse(message) as [keyof typeof calls, ...unknown[]];
  lastBody = body;
  Reflect.apply(Reflect.get(calls, name), calls, input);
}

Object.assign(guestGlobal, {
  __receive: receive,
  bridge,
  setTimeout: (callback: () => void, delay: unknown) => setTimeout(callback, delay),
  setInterval,
  clearTimeout: clearTimer,
  clearInterval: clearTimer,
  queueMicrotask: (callback: () => void) => void Promise.resolve().then(callback),
  structuredClone: (value: unknown): unknown => (value === undefined ? value : parse(stringify(value))),
  atob: (text: unknown): string => callHost('atob', String(text)),
  btoa: (text: unknown): string => callHost('btoa', String(text)),
  crypto,
  Blob,
  File,
  TextDecoder,
  TextEncoder,
  URL,
  URLSearchParams,
});
