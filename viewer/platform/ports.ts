import { isExtensionAlive } from './extension';

/** A lasting connection to another context of the extension. It carries JSON. */
export interface Port<Outgoing, Incoming> {
  post(message: Outgoing): void;
  onMessage(hear: (message: Incoming) => void): void;
  /** The other side has gone. `cause` is the browser's, and may be empty. */
  onClose(hear: (cause: string) => void): void;
  close(): void;
}

function wrap<Outgoing, Incoming>(port: chrome.runtime.Port): Port<Outgoing, Incoming> {
  return {
    post: (message) => port.postMessage(message),
    onMessage: (hear) => port.onMessage.addListener(hear),
    onClose: (hear) => port.onDisconnect.addListener(() => hear(chrome.runtime?.lastError?.message ?? '')),
    close: () => void (isExtensionAlive() && port.disconnect()),
  };
}

export const openPort = <Outgoing, Incoming>(name: string): Port<Outgoing, Incoming> =>
  wrap(chrome.runtime.connect({ name }));

export function acceptPorts<Outgoing, Incoming>(
  name: string,
  accept: (port: Port<Outgoing, Incoming>) => void,
): void {
  chrome.runtime.onConnect.addListener((port) => port.name === name && accept(wrap(port)));
}

/** Hands streams to the service worker, which a port cannot carry. */
export async function transferToService(
  message: unknown,
  transfer: Transferable[],
): Promise<'sent' | 'blocked' | 'gone'> {
  let worker: ServiceWorker | null | undefined;
  try {
    worker = (await navigator.serviceWorker.getRegistration())?.active;
  } catch {
    // A frame may not reach a service worker while the site around it may store no data.
    return isExtensionAlive() ? 'blocked' : 'gone';
  }
  worker?.postMessage(message, transfer);
  return worker ? 'sent' : 'gone';
}
