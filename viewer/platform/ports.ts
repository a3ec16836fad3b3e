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
