import { concatenate } from '../../core/bytes';
import { decoderFor } from '../../core/document/content-type';
import { toHeaders, type Head } from './made-response';

type Failure = 'abort' | 'error' | 'timeout';

/**
 * Plays the browser's part for an XMLHttpRequest that is held, mocked or relayed, by shadowing its state with
 * own properties and firing its events. `leave` gives the object back to the browser.
 */
export class XhrStandIn {
  readonly #xhr: XMLHttpRequest;
  readonly #mimeType: string | undefined;
  readonly #shadowed: string[];
  readonly #over = new AbortController();
  readonly #timer: ReturnType<typeof setTimeout> | undefined;
  #state: number = XMLHttpRequest.OPENED;
  #started = false;
  #head: Head | undefined;
  #chunks: Uint8Array<ArrayBuffer>[] = [];
  #decoder = new TextDecoder();
  #text = '';
  #parsed: unknown = null;

  /** `mimeType` is what the app gave to `overrideMimeType`. */
  constructor(xhr: XMLHttpRequest, mimeType: string | undefined) {
    this.#xhr = xhr;
    this.#mimeType = mimeType;
    const refuse = (): never => {
      throw new DOMException("The object's state does not allow this.", 'InvalidStateError');
    };
    const isText = (): boolean => xhr.responseType === '' || xhr.responseType === 'text';
    const getters: Record<string, () => unknown> = {
      readyState: () => this.#state,
      status: () => this.#head?.status ?? 0,
      statusText: () => this.#head?.reason ?? '',
      responseURL: () => this.#head?.url ?? '',
      response: () => (isText() ? this.#text : this.#parsed),
      responseText: () => (isText() ? this.#text : refuse()),
      responseXML: () => (this.#state === XMLHttpRequest.DONE ? this.#parseDocument() : null),
      getResponseHeader: () => (name: string) => this.#headers().get(name),
      getAllResponseHeaders: () => () =>
        [...this.#headers()].map((pair) => `${pair.join(': ')}\r\n`).join(''),
      open:
        () =>
        (...input: Parameters<XMLHttpRequest['open']>) =>
          this.#reopen(input),
      abort: () => () => this.#abort(),
      send: () => refuse,
      setRequestHeader: () => refuse,
    };
    this.#shadowed = Object.keys(getters);
    for (const [name, get] of Object.entries(getters))
      Object.defineProperty(xhr, name, { get, configurable: true });
    if (xhr.timeout > 0) this.#timer = setTimeout(() => this.fail('timeout'), xhr.timeout);
  }

  /** Aborts when the call has ended, failed or gone back to the browser. */
  get signal(): AbortSignal {
    return this.#over.signal;
  }

  leave(): void {
    this.#finish();
    for (const name of this.#shadowed) Reflect.deleteProperty(this.#xhr, name);
  }

  /** The app's listeners may abort or reopen the request at any event, so each step checks first. */
  receiveHead(head: Head, uploadedBytes: number): void {
    this.#start();
    if (uploadedBytes > 0)
      for (const type of ['loadstart', 'progress', 'load', 'loadend'])
        fire(this.#xhr.upload, type, type === 'loadstart' ? 0 : uploadedBytes, uploadedBytes);
    if (this.signal.aborted) return;
    this.#head = head;
    this.#decoder = decoderFor(this.#xhr.responseType === 'json' ? '' : this.#type());
    this.#moveTo(XMLHttpRequest.HEADERS_RECEIVED);
  }

  receiveChunk(chunk: Uint8Array<ArrayBuffer>): void {
    if (this.signal.aborted) return;
    this.#chunks.push(chunk);
    if (!['arraybuffer', 'blob'].includes(this.#xhr.responseType))
      this.#text += this.#decoder.decode(chunk, { stream: true });
    this.#moveTo(XMLHttpRequest.LOADING);
    if (!this.signal.aborted) fire(this.#xhr, 'progress', ...this.#progress());
  }

  receiveEnd(): void {
    if (this.signal.aborted) return;
    this.#text += this.#decoder.decode();
    this.#parsed = this.#parse();
    this.#end('load');
  }

  fail(failure: Failure): void {
    this.#start();
    if (this.signal.aborted) return;
    this.#forgetResponse();
    this.#end(failure);
  }

  #reopen(input: Parameters<XMLHttpRequest['open']>): void {
    this.leave();
    this.#xhr.open(...input);
    // The real state never left OPENED, so the browser sees no change to announce.
    if (this.#state !== XMLHttpRequest.OPENED) this.#moveTo(XMLHttpRequest.OPENED);
  }

  #abort(): void {
    this.fail('abort');
    this.#forgetResponse();
    this.#state = XMLHttpRequest.UNSENT;
  }

  /** Not fired by the constructor: the browser fires its own if the call goes back to it. */
  #start(): void {
    if (this.#started || this.signal.aborted) return;
    this.#started = true;
    fire(this.#xhr, 'loadstart', 0, 0);
  }

  #end(type: Failure | 'load'): void {
    const progress = this.#progress();
    this.#finish();
    this.#moveTo(XMLHttpRequest.DONE);
    fire(this.#xhr, type, ...progress);
    fire(this.#xhr, 'loadend', ...progress);
  }

  #finish(): void {
    clearTimeout(this.#timer);
    this.#over.abort();
  }

  #forgetResponse(): void {
    this.#head = undefined;
    this.#chunks = [];
    this.#text = '';
    this.#parsed = null;
  }

  #moveTo(state: number): void {
    this.#state = state;
    this.#xhr.dispatchEvent(new Event('readystatechange'));
  }

  #headers(): Headers {
    return toHeaders(this.#head?.headers ?? []);
  }

  #type(): string {
    return this.#mimeType ?? this.#headers().get('content-type') ?? 'text/xml';
  }

  #progress(): [loaded: number, total: number] {
    const loaded = this.#chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    return [loaded, Number(this.#headers().get('content-length')) || 0];
  }

  #parse(): unknown {
    switch (this.#xhr.responseType) {
      case 'blob':
        return new Blob(this.#chunks, { type: this.#type() });
      case 'arraybuffer':
        return concatenate(this.#chunks).buffer;
      case 'document':
        return this.#parseDocument();
      case 'json':
        try {
          return JSON.parse(this.#text);
        } catch {
          return null;
        }
      default:
        return null;
    }
  }

  #parseDocument(): Document | null {
    const isHtml = this.#xhr.responseType === 'document' && /^text\/html\b/i.test(this.#type());
    if (!this.#head || !(isHtml || /^[^;]*[/+]xml\b/i.test(this.#type()))) return null;
    const parsed = new DOMParser().parseFromString(this.#text, isHtml ? 'text/html' : 'text/xml');
    return !isHtml && parsed.querySelector('parsererror') ? null : parsed;
  }
}

function fire(target: EventTarget, type: string, loaded: number, total: number): void {
  target.dispatchEvent(new ProgressEvent(type, { loaded, total, lengthComputable: total > 0 }));
}
