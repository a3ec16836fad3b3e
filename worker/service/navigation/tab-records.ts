import type { Hop, ResponseHead } from '../../../core/http/exchange';
import { BODY_MISSING, type RebuiltBody } from '../../../core/http/rebuild-request';
import type { Header } from '../../../core/http/request';
import { EXPENDABLE, keepInSession } from '../storage/session-storage';

/** One navigation of a tab. After a redirect it describes the last request. */
export interface NavigationRecord extends RebuiltBody {
  id: string;
  startedAt: number;
  method: string;
  url: string;
  sentHeaders: Header[];
  hops: Hop[];
  response?: Pick<ResponseHead, 'status' | 'reason' | 'headers' | 'firstByteMs'>;
  totalMs?: number;
  networkError?: string;
  /** The viewer asked for it, so the page is JSON and the user may come back to it. */
  viewed?: boolean;
  /** The top document whose content script asked for it. */
  documentId?: string;
}

const KEPT_VIEWED = 10;
/** The page being shown, and one that is loading, prerendering or turning into a download. */
const KEPT_OTHERS = 2;
/** Session storage holds 10 MB for the whole extension. */
const STORAGE_SHARE_BYTES = 4_000_000;
const SMALL_RECORDS_BYTES = 100_000;

const tabs = new Map<number, Promise<NavigationRecord[]>>();
const storageKey = (tabId: number): string => EXPENDABLE.navigations + tabId;

export const recordId = (tabId: number, requestId: string): string => `${tabId}:${requestId}`;
export const tabOfRecord = (id: string): number => parseInt(id, 10);

/** A tab's records, newest first. Callers resume in the order they called, so events stay in order. */
export function recordsOf(tabId: number): Promise<NavigationRecord[]> {
  const key = storageKey(tabId);
  const records =
    tabs.get(tabId) ??
    chrome.storage.session
      .get<Record<string, NavigationRecord[] | undefined>>(key)
      .then((stored) => stored[key] ?? []);
  tabs.set(tabId, records);
  return records;
}

export function addRecord(records: NavigationRecord[], record: NavigationRecord): void {
  const room = { viewed: KEPT_VIEWED, others: KEPT_OTHERS };
  const kept = [record, ...records].filter(({ viewed }) => room[viewed ? 'viewed' : 'others']-- > 0);
  records.splice(0, records.length, ...kept);
}

function withoutBody(record: NavigationRecord): NavigationRecord {
  return record.body.kind === 'none' ? record : { ...record, body: { kind: 'none' }, caveat: BODY_MISSING };
}

/** Session storage outlives a stopped service worker, stays in memory, and is closed to content scripts. */
export async function saveRecords(tabId: number, records: readonly NavigationRecord[]): Promise<void> {
  const { session } = chrome.storage;
  const key = storageKey(tabId);
  const size = JSON.stringify(records).length;
  const crowded =
    size > SMALL_RECORDS_BYTES &&
    (await session.getBytesInUse(null)) - (await session.getBytesInUse(key)) + size > STORAGE_SHARE_BYTES;
  if (tabs.has(tabId)) await keepInSession(key, crowded ? records.map(withoutBody) : records);
}

export function forgetTab(tabId: number): Promise<void> {
  tabs.delete(tabId);
  return chrome.storage.session.remove(storageKey(tabId));
}
