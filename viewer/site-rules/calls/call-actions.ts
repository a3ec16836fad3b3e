import type { CallSource, OpenedCall } from '../../../core/calls/call-source';
import type { CallSummary } from '../../../core/rules/recorded-call';
import type { StoredExchange } from '../../../core/saved/history';
import { copyAsEntries } from '../../client/import-export/copy-as';
import { exportHar } from '../../client/import-export/flows';
import { copyText } from '../../ui/clipboard';
import type { MenuEntry } from '../../ui/menu';

const CALLS_A_SLICE = 50;

export async function openCall(source: CallSource, { id }: CallSummary): Promise<OpenedCall> {
  const call = await source.open(id);
  if (!call) throw new Error('This call is no longer kept.');
  return call;
}

export async function exportCalls(source: CallSource, calls: readonly CallSummary[]): Promise<void> {
  const exchanges: StoredExchange[] = [];
  for (const { id } of calls) {
    const call = await source.open(id);
    if (call) exchanges.push({ exchange: call.exchange, body: call.body });
    if (exchanges.length % CALLS_A_SLICE === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  await exportHar(exchanges);
}

async function mock({ exchange, body, origin }: OpenedCall): Promise<void> {
  if (!exchange.response || !body) throw new Error('There is no response body to mock.');
  // For a 304 the browser gave the app its cached 200.
  const { status } = exchange.response;
  const response = { ...exchange.response, status: status === 304 && body.size > 0 ? 200 : status };
  await (await import('../rules/mock-response')).mockResponse({ ...exchange, response }, body, origin);
}

async function save({ exchange }: OpenedCall, name: string | undefined): Promise<void> {
  const { saveToCollection } = await import('../../client/saved/save-to-collection');
  await saveToCollection(exchange.request, name ? { name } : {});
}

/** `compare` is missing if there is no previous call. */
export function callMenu(source: CallSource, summary: CallSummary, compare?: () => void): MenuEntry[] {
  const open = (): Promise<OpenedCall> => openCall(source, summary);
  return [
    { label: 'Compare with the previous call', disabled: !compare, run: () => compare?.() },
    {
      label: 'Mock this response…',
      disabled: !summary.body || summary.lacksBody,
      run: async () => mock(await open()),
    },
    { label: 'Save to collection…', run: async () => save(await open(), summary.operation) },
    'separator',
    { label: 'Copy URL', run: () => copyText(summary.url, 'URL') },
    ...copyAsEntries(async () => (await open()).exchange.request),
    { label: 'Export as HAR…', run: () => exportCalls(source, [summary]) },
  ];
}
