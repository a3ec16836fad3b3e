import { reportChannel } from '../../core/messages/capture';
import { createClient, type CallMessage, type Reply } from '../../core/messages/channel';
import type { PageSetup, RelayReply } from '../../core/messages/rules';
import { RELAY_PORT, SETUP_CHANGED, setupChannel } from '../../core/messages/rules';
import type { RelayOrder } from '../../core/rules/relay-order';
import { forPage } from '../platform/for-page';
import { claimPage, link, post, type ToBridge, type ToWrapper } from './page-link';

const NOTHING: PageSetup = { rules: [], recording: false };

const send = (message: CallMessage): Promise<Reply | undefined> => chrome.runtime.sendMessage(message);
const tellWrapper = (message: ToWrapper): void => post('verbatim-json:to-wrapper', forPage(message));
const relays = new Map<number, chrome.runtime.Port>();
const retired = new AbortController();
let latestRefresh = 0;

/** A content script lives on after its extension is switched off or updated. Its rules must not. */
function isWorking(): boolean {
  if (chrome.runtime?.id) return true;
  if (!retired.signal.aborted) tellWrapper({ type: 'setup', setup: NOTHING });
  retired.abort();
  return false;
}

async function refresh(): Promise<void> {
  const turn = ++latestRefresh;
  // The wrapper holds the page's first calls until it hears, so it must hear something.
  const setup = await createClient(setupChannel, send)
    .setup()
    .catch(() => NOTHING);
  if (turn === latestRefresh) tellWrapper({ type: 'setup', setup });
}

function relay(id: number, order: RelayOrder): void {
  const answer = (reply: RelayReply): void => tellWrapper({ type: 'relay', id, reply });
  let port = relays.get(id);
  if (!port) {
    port = chrome.runtime.connect({ name: RELAY_PORT });
    port.onMessage.addListener(answer);
    port.onDisconnect.addListener(() => answer({ type: 'failed', cause: 'The extension was stopped.' }));
    relays.set(id, port);
  }
  port.postMessage(order);
}

function hearWrapper(message: ToBridge): void {
  if (!isWorking()) return;
  if (message.type === 'relay') relay(message.id, message.order);
  if (message.type === 'relay-close') {
    relays.get(message.id)?.disconnect();
    relays.delete(message.id);
  }
  if (message.type === 'report')
    // A report that is refused, or comes as the recording stops, is no fault of the app's.
    createClient(reportChannel, send)
      .report(message.report)
      .catch(() => undefined);
}

if (claimPage('bridge', isWorking)) {
  const { signal } = retired;
  link.addEventListener('verbatim-json:to-bridge', ({ detail }) => hearWrapper(detail), { signal });
  // A page hears no messages while it is in the back/forward cache, and a prerendered one has no badge yet.
  addEventListener('pageshow', ({ persisted }) => persisted && void refresh(), { signal });
  document.addEventListener('prerenderingchange', () => void refresh(), { signal });
  chrome.runtime.onMessage.addListener((message: unknown, _sender, reply: () => void) => {
    if (message !== SETUP_CHANGED) return false;
    void refresh().then(() => reply());
    return true;
  });
  void refresh();
}
