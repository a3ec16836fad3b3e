// What this browser tab has open lives in its history entry, which outlasts a reload and a restored session.
import { batch, effect } from '@preact/signals';
import * as v from 'valibot';
import { createRequest } from '../../../core/http/request';
import { recordedChannel } from '../../../core/messages/navigation';
import { connect } from '../../platform/connect';
import { createRequestTab } from '../../client/drafts/open-request';
import { restoreDrafts } from '../../client/drafts/restore-drafts';
import { openExcerpt } from '../../client/files/open-excerpt';
import { importHandedFile } from '../../client/import-export/flows';
import { activeTab, addTab, browseTo, openTabs, section, SECTIONS } from '../../client/tabs/open-tabs';

const stateSchema = v.object({ tabIds: v.array(v.string()), activeId: v.optional(v.string()) });
type PageState = v.InferOutput<typeof stateSchema>;

/** `#site-rules` and the like choose a section. */
function showSectionOfHash(): void {
  section.value = SECTIONS.find(({ id }) => location.hash.startsWith(`#${id}`))?.id ?? section.value;
}

async function openNavigation(id: string): Promise<void> {
  const exchange = await connect(recordedChannel).exchange(id);
  if (!exchange)
    throw new Error("The browser no longer has that page's request. Reload the page and try again.");
  browseTo(createRequestTab(exchange.request, {}, { exchange }));
}

function keepState(): void {
  effect(() => {
    const state: PageState = { tabIds: openTabs.value.map(({ id }) => id), activeId: activeTab.value?.id };
    const isHashRight = location.hash.startsWith(`#${section.value}`);
    const hash = isHashRight ? location.hash : section.value === 'history' ? '' : `#${section.value}`;
    history.replaceState(state, '', location.pathname + hash);
  });
}

/** There is always a tab: closing the last one leaves a blank request. */
function keepOneTab(): void {
  openTabs.subscribe((tabs) => tabs.length || addTab(createRequestTab(createRequest()), true));
}

/** Opens what the address asks for (`#draft=ID`, `#navigation=ID`, `#excerpt=ID`, `#import=ID`, a section) and what was open before. */
export async function restorePage(): Promise<void> {
  const asked = new URLSearchParams(location.hash.slice(1));
  const [draftId, navigationId] = [asked.get('draft'), asked.get('navigation')];
  const kept: unknown = history.state;
  const fresh: PageState = draftId ? { tabIds: [draftId], activeId: draftId } : { tabIds: [] };
  const { tabIds, activeId } = v.is(stateSchema, kept) ? kept : fresh;
  showSectionOfHash();
  addEventListener('hashchange', showSectionOfHash);

  // With no drafts of its own to wait for, the editor is shown at once.
  if (!tabIds.length) keepOneTab();
  try {
    const tabs = await restoreDrafts(tabIds, !v.is(stateSchema, kept));
    batch(() => tabs.forEach((tab) => addTab(tab, tab.id === activeId)));
  } finally {
    if (tabIds.length) keepOneTab();
    keepState();
  }
  if (navigationId) await openNavigation(navigationId);
  const excerptId = asked.get('excerpt');
  if (excerptId) await openExcerpt(excerptId);
  const importId = asked.get('import');
  if (importId) await importHandedFile(importId);
}
