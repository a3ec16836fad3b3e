import type { Exchange } from '../../../core/http/exchange';
import type { MenuEntry } from '../../ui/menu';

/** "Mock this response". Nothing is read or loaded until it is chosen. */
export function mockEntry(
  read: () => Promise<{ exchange: Exchange | null; body?: Blob }>,
  isComplete: boolean,
): MenuEntry {
  const run = async (): Promise<void> => {
    const [{ exchange, body }, { mockResponse }] = await Promise.all([read(), import('./mock-response')]);
    if (!exchange || !body) throw new Error('This response is no longer at hand. Send its request again.');
    await mockResponse(exchange, body);
  };
  return { label: 'Mock this response…', run, disabled: !isComplete };
}
