import type { RequestDraft } from '../../../core/http/request';
import type { Example } from '../../../core/saved/example';
import { exchangeOfExample } from '../../../core/saved/example-exchange';
import { ResponseView } from '../response/response-view';
import { activeVariables, knownSecrets } from '../saved/environments';
import { createExchangeSession } from '../sending/exchange-session';
import { openTab } from '../tabs/open-tabs';

/** Shows an example as any response is shown, whose menu can make a mock of it. Nothing is sent. */
export async function openExample(example: Example, saved: RequestDraft): Promise<void> {
  const secretNames = new Set(knownSecrets().map(({ name }) => name.trim()));
  const open = new Map([...activeVariables.value].filter(([name]) => !secretNames.has(name)));
  const { exchange, body } = exchangeOfExample(example, saved, open);
  const session = createExchangeSession();
  await session.showStored(exchange, body);
  openTab({
    id: crypto.randomUUID(),
    title: example.name,
    mark: { icon: 'file' },
    render: () => (
      <>
        <div class="workbench-heading inline">
          <h2 class="truncate">{example.name}</h2>
          <span class="badge">Example</span>
          <code class="muted truncate">
            {exchange.request.method} {exchange.request.url}
          </code>
        </div>
        {session.shown.value && <ResponseView shown={session.shown.value} />}
      </>
    ),
    close: () => session.close(),
  });
}
