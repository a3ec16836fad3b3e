import { withJsonBody } from '../../../core/http/change-body';
import type { Exchange } from '../../../core/http/exchange';
import { describeNetworkError } from '../../../core/http/network-error';
import { rebuildRequest } from '../../../core/http/rebuild-request';
import { navigationChannel, recordedChannel, type Navigation } from '../../../core/messages/navigation';
import { openBeside } from '../messaging/open-beside';
import type { Sender } from '../messaging/sender-role';
import { serve } from '../messaging/serve';
import { openInWorkbench } from '../saved/open-in-workbench';
import { assumeRecord, recordNamed, recordOfPage, untilRecorded } from './find-record';
import { servePageDrafts } from './page-drafts';
import { recordNavigations } from './record-navigations';
import { tabOfRecord, type NavigationRecord } from './tab-records';

function toNavigation(record: NavigationRecord | undefined): Navigation | null {
  if (!record?.response) return null;
  const { id, url, method, response, totalMs, networkError } = record;
  const responseHeaders = response.headers.filter(({ name }) => !/^set-cookie2?$/i.test(name));
  return { id, url, method, status: response.status, responseHeaders, totalMs, networkError };
}

function toExchange(record: NavigationRecord): Exchange {
  const { startedAt, method, url, sentHeaders, hops, response, body, caveat, totalMs, networkError } = record;
  return {
    startedAt,
    // The tab had the browser's login too, if the server asked for one.
    request: { ...rebuildRequest(method, url, sentHeaders, body), useLogin: true },
    response: response && { ...response, method, url, sentHeaders, hops },
    totalMs,
    failure: networkError && describeNetworkError(networkError, url),
    caveat,
  };
}

async function ownRecord(sender: Sender, id?: string | null): Promise<NavigationRecord | undefined> {
  if (!id) return recordOfPage(sender);
  return tabOfRecord(id) === sender.tab?.id ? recordNamed(id) : undefined;
}

export function startNavigation(): void {
  recordNavigations();
  servePageDrafts();
  serve(navigationChannel, ['ui', 'content'], {
    current: async (sender) => toNavigation(await recordOfPage(sender)),
    async finished(sender, id) {
      const record = await ownRecord(sender, id);
      if (record) await untilRecorded(() => record.totalMs !== undefined);
      return toNavigation(record);
    },
    async editInWorkbench(sender, id, jsonBody) {
      const record = (await ownRecord(sender, id)) ?? (await assumeRecord(sender));
      if (record && jsonBody !== undefined)
        return openInWorkbench(sender, withJsonBody(toExchange(record).request, jsonBody));
      await openBeside(sender, `workbench.html#navigation=${record?.id ?? ''}`);
    },
  });
  serve(recordedChannel, ['ui'], {
    async exchange(_, id) {
      const record = await recordNamed(id);
      return record ? toExchange(record) : null;
    },
  });
}
