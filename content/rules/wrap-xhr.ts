import { wrapMethod, type MethodWrapper } from './method-wrapper';
import { pendingSetup, resolveWebUrl, treatmentOf } from './page-setup';
import { sendAsync, sendSync, type XhrCall } from './send-xhr';

type Xhr = XMLHttpRequest;
type OpenInput = Parameters<Xhr['open']>;

interface Opened {
  url: URL;
  input: OpenInput;
  nativeOpen: Xhr['open'];
  headers: XhrCall['headers'];
  /** Made only for a call that rules or a recording take up. */
  reopened?: AbortController;
}

const opened = new WeakMap<Xhr, Opened>();
/** Unlike headers, this outlasts `open`. */
const mimeTypes = new WeakMap<Xhr, string>();

function open(nativeOpen: Xhr['open'], xhr: Xhr, input: OpenInput): void {
  opened.get(xhr)?.reopened?.abort();
  // Set first: opening fires an event, and its listener may set headers and send.
  const url = resolveWebUrl(String(input[1]));
  if (url) opened.set(xhr, { url, input, nativeOpen, headers: [] });
  else opened.delete(xhr);
  nativeOpen.apply(xhr, input);
}

function send(nativeSend: Xhr['send'], xhr: Xhr, input: Parameters<Xhr['send']>): void {
  const current = opened.get(xhr);
  if (!current || current.reopened || xhr.readyState !== xhr.OPENED) return nativeSend.apply(xhr, input);
  const { url, input: openInput, nativeOpen, headers } = current;
  const [method, , asyncGiven, user, password] = openInput;
  const isAsync = openInput.length < 3 || Boolean(asyncGiven);
  const treatment = treatmentOf(String(method), url);
  if (!treatment && !(isAsync && pendingSetup())) return nativeSend.apply(xhr, input);

  current.reopened = new AbortController();
  const call: XhrCall = {
    xhr,
    method: String(method),
    url,
    headers: [...headers],
    mimeType: mimeTypes.get(xhr),
    reopened: current.reopened.signal,
    openNatively(target, targetHeaders) {
      nativeOpen.call(xhr, method, target, isAsync, user, password);
      for (const [name, value] of targetHeaders) xhr.setRequestHeader(name, value);
    },
    sendNatively: (body) => nativeSend.call(xhr, body),
  };
  if (isAsync) sendAsync(call, input[0], treatment);
  else if (treatment) sendSync(call, input[0], treatment);
}

function setRequestHeader(native: Xhr['setRequestHeader'], xhr: Xhr, input: [string, string]): void {
  native.apply(xhr, input);
  opened.get(xhr)?.headers.push([String(input[0]), String(input[1])]);
}

function overrideMimeType(native: Xhr['overrideMimeType'], xhr: Xhr, input: [string]): void {
  native.apply(xhr, input);
  mimeTypes.set(xhr, String(input[0]));
}

export function wrapXhr(): MethodWrapper[] {
  const { prototype } = XMLHttpRequest;
  return [
    wrapMethod(prototype, 'open', open),
    wrapMethod(prototype, 'send', send),
    wrapMethod(prototype, 'setRequestHeader', setRequestHeader),
    wrapMethod(prototype, 'overrideMimeType', overrideMimeType),
  ];
}
