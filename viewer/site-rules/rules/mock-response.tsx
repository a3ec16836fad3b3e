import type { Exchange } from '../../../core/http/exchange';
import { mockFromExchange } from '../../../core/rules/mock-from-exchange';
import type { Profile } from '../../../core/rules/profile';
import { toast } from '../../ui/toast';
import { openRuleDialog } from './rule-dialog';
import { rules } from './rules-client';

function confirmSaved({ id, name, enabled }: Profile): void {
  if (enabled) return void toast(`Mock saved in "${name}"`);
  const run = (): Promise<void> => rules.changeProfile(id, { enabled: true });
  toast(`Mock saved in "${name}", which is switched off`, { action: { label: 'Switch on', run } });
}

/** "Mock this response": opens the rule's editor, filled in from the exchange. */
export async function mockResponse(exchange: Exchange, body: Blob, appOrigin?: string): Promise<void> {
  const [rule, { profiles }] = await Promise.all([
    mockFromExchange(exchange, body, appOrigin),
    rules.state(),
  ]);
  openRuleDialog({
    title: 'Mock this response',
    rule,
    profiles: profiles.toSorted((one, other) => Number(other.enabled) - Number(one.enabled)),
    onSaved: confirmSaved,
  });
}
