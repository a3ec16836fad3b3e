import { NOT_RECORDED } from '../../../core/http/rebuild-request';
import { withoutFragment } from '../../../core/http/without-fragment';
import type { Sender } from '../messaging/sender-role';
import { recordEvents } from './record-navigations';
import {
  addRecord,
  recordId,
  recordsOf,
  saveRecords,
  tabOfRecord,
  type NavigationRecord,
} from './tab-records';

/** A page's first message can overtake the event that brings its headers, but not by much. */
const HEADERS_LAG_MS = 1000;

/** Resolves once a record change makes `isReady` true, or at the latest after `limitMs`. */
export function untilRecorded(isReady: () => boolean, limitMs?: number): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (isReady()) stop();
    };
    const stop = (): void => {
      recordEvents.removeEventListener('change', check);
      clearTimeout(timer);
      resolve();
    };
    const timer = limitMs === undefined ? undefined : setTimeout(stop, limitMs);
    recordEvents.addEventListener('change', check);
    check();
  });
}

export async function recordNamed(id: string): Promise<NavigationRecord | undefined> {
  return (await recordsOf(tabOfRecord(id))).find((record) => record.id === id);
}

/** A prerendered page has a frame id too, until it is opened. */
const isInFrame = ({ frameId, documentLifecycle }: Sender): boolean =>
  Boolean(frameId) && documentLifecycle !== 'prerender';

/** The URL of the page that a content script or viewer frame belongs to. */
function pageUrlOf(sender: Sender): string {
  return (isInFrame(sender) ? sender.tab?.url : sender.url) ?? '';
}

/** The navigation that produced the sender's page. A local file, or a page from a site's service worker, has none. */
export async function recordOfPage(sender: Sender): Promise<NavigationRecord | undefined> {
  const tabId = sender.tab?.id;
  const url = withoutFragment(pageUrlOf(sender));
  const isForeignFrame = isInFrame(sender) && sender.origin !== location.origin;
  if (tabId === undefined || isForeignFrame || !url.startsWith('http')) return undefined;

  const records = await recordsOf(tabId);
  const documentId = isInFrame(sender) ? undefined : sender.documentId;
  const own = documentId && records.find((record) => record.documentId === documentId);
  if (own) return own;

  const atUrl = records.filter((record) => withoutFragment(record.url) === url);
  const [newest] = atUrl;
  if (newest) await untilRecorded(() => Boolean(newest.response ?? newest.networkError), HEADERS_LAG_MS);
  const record = atUrl.find(({ response }) => response);
  if (!record || (documentId && (record.documentId ?? documentId) !== documentId)) return undefined;
  record.viewed = true;
  record.documentId ??= documentId;
  void saveRecords(tabId, records);
  return record;
}

/** Stands in for a navigation that the browser did not report, so that the workbench can still open its URL. */
export async function assumeRecord(sender: Sender): Promise<NavigationRecord | undefined> {
  const tabId = sender.tab?.id;
  if (tabId === undefined) return undefined;
  const record: NavigationRecord = {
    id: recordId(tabId, crypto.randomUUID()),
    startedAt: Date.now(),
    method: 'GET',
    url: pageUrlOf(sender),
    sentHeaders: [],
    hops: [],
    body: { kind: 'none' },
    caveat: NOT_RECORDED,
    totalMs: 0,
  };
  addRecord(await recordsOf(tabId), record);
  return record;
}
