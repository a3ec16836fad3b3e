import { withoutFragment } from '../../../core/http/without-fragment';
import { keepingChannel, type Controls, type Load } from '../../../core/messages/keeping';
import type { Sender } from '../messaging/sender-role';
import { serve } from '../messaging/serve';
import { RecentNotes } from '../storage/recent-notes';
import { markAsKept } from './kept-pages';

const controls = new RecentNotes<Controls>('controls', { notes: 40, characters: 100_000 });
/** There is room for the largest document, even if it does not pack at all. */
const loads = new RecentNotes<Load>('loads', { notes: 20, characters: 3_000_000 });

const pageOf = ({ tab }: Sender): string => withoutFragment(tab?.url ?? '');
const pageInTab = (sender: Sender): string => `${sender.tab?.id} ${pageOf(sender)}`;

/** The sender's page was left with another view, a search or a query. */
export async function hasControls(sender: Sender): Promise<boolean> {
  const kept = await controls.read(pageInTab(sender));
  return Boolean(kept && (kept.view !== 'tree' || kept.search.text || kept.query));
}

export function serveKeeping(): void {
  chrome.tabs.onRemoved.addListener(
    (tabId) => void controls.forgetAll((name) => name.startsWith(`${tabId} `)),
  );
  serve(keepingChannel, ['ui', 'content'], {
    controls: async (sender) => (await controls.read(pageInTab(sender))) ?? null,
    async keepControls(sender, now) {
      const marking = sender.tab?.incognito || markAsKept(pageOf(sender));
      await Promise.all([controls.keep(pageInTab(sender), now), marking]);
    },
    async swapLoad(sender, load) {
      const [before] = await Promise.all([loads.read(pageOf(sender)), loads.keep(pageOf(sender), load)]);
      return before ?? null;
    },
  });
}
