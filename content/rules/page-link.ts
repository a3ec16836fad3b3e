import type { PageSetup, RelayReply } from '../../core/messages/rules';
import type { RelayOrder } from '../../core/rules/relay-order';
import type { Report } from '../../core/rules/captured-call';

// The wrapper runs in the page's world and the bridge in the extension's. DOM events join them, so the page
// can read and forge all of this: nothing here is secret from it, and the service worker checks what arrives.

export type ToWrapper =
  { type: 'setup'; setup: PageSetup } | { type: 'relay'; id: number; reply: RelayReply };

export type ToBridge =
  | { type: 'check' }
  | { type: 'report'; report: Report }
  | { type: 'relay'; id: number; order: RelayOrder }
  | { type: 'relay-close'; id: number };

interface Messages {
  'verbatim-json:to-wrapper': ToWrapper;
  'verbatim-json:to-bridge': ToBridge;
}

declare global {
  interface PerformanceEventMap {
    'verbatim-json:to-wrapper': CustomEvent<ToWrapper>;
    'verbatim-json:to-bridge': CustomEvent<ToBridge>;
  }
}

/** Both worlds have it, and unlike the window it keeps its listeners through `document.open()`. */
export const link = performance;

export function post<Name extends keyof Messages>(name: Name, detail: Messages[Name]): void {
  link.dispatchEvent(new CustomEvent(name, { detail }));
}

/** False if a working copy of the script is here already, as when rules change while a page is open. */
export function claimPage(script: 'wrapper' | 'bridge', isWorking = (): boolean => true): boolean {
  const name = `verbatim-json:claim-${script}`;
  if (!link.dispatchEvent(new Event(name, { cancelable: true }))) return false;
  link.addEventListener(name, (event) => isWorking() && event.preventDefault());
  return true;
}
