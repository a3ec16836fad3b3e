import { MOST_RECENT_QUERIES, recentQueryChannel } from '../../../core/messages/query';
import { connect } from '../../platform/connect';
import { isExtensionPage } from '../../platform/extension';

/** Inside a sandboxed page nothing that is stored may show, so there the list lasts as long as the page. */
const stored = isExtensionPage() ? connect(recentQueryChannel) : undefined;
let ofThisPage: string[] = [];

// Queries work without the store, as after an update of the extension, so its failures do not interrupt.

export async function listRecent(): Promise<string[]> {
  return (await stored?.list().catch(() => undefined)) ?? ofThisPage;
}

export function addRecent(query: string): void {
  ofThisPage = [...new Set([query, ...ofThisPage])].slice(0, MOST_RECENT_QUERIES);
  stored?.add(query).catch(() => undefined);
}

export async function clearRecent(): Promise<void> {
  ofThisPage = [];
  await stored?.clear();
}
