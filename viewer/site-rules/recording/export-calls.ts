import type { CallSummary } from '../../../core/rules/recorded-call';
import { toStoredExchange } from '../../../core/rules/recorded-exchange';
import { exportHar } from '../../client/import-export/flows';
import { capture } from './capture-client';

export async function exportCalls(tabId: number, calls: readonly CallSummary[]): Promise<void> {
  const recorded = await Promise.all(calls.map(({ id }) => capture.read(tabId, id)));
  await exportHar(recorded.filter((call) => call !== null).map(toStoredExchange));
}
