import type { Hop, ResponseHead } from '../../../core/http/exchange';
import { findHeader } from '../../../core/http/find-header';
import { BODY_MISSING, type RebuiltBody } from '../../../core/http/rebuild-request';
import type { Header } from '../../../core/http/request';
import { pageNotes } from '../storage/page-notes';
import { EXPENDABLE } from '../storage/session-storage';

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

const NOT_KEPT =
  'This page did not look like JSON when it loaded, so the headers and body of its request were not kept.';

const tabs = new Map<number, Promise<NavigationRecord[]>>();
const lastSave = new Map<number, number>();
let saves = 0;
const storageKey = (tabId: number): string => EXPENDABLE.navigations + tabId;

export const recordId = (tabId: number, requestId: string): string => `${tabId}:${requestId}`;
export const tabOfRecord = (id: string): number => parseInt(id, 10);

/** A tab's records, newest first. Callers resume in the order they called, so events stay in order. */
export function recordsOf(tabId: number): Promise<NavigationRecord[]> {
  const key = storageKey(tabId);
  const records = tabs.get(tabId) ?? pageNotes.read<NavigationRecord[]>(key).then((stored) => stored ?? []);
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

/** Whether the request has ended in something that neither its type nor the viewer has called JSON. */
export function isOtherPage({ viewed, response, networkError }: NavigationRecord): boolean {
  if (viewed) return false;
  if (!response) return networkError !== undefined;
  return !/^[^;]*json/i.test(findHeader(response.headers, 'content-type') ?? '');
}

/** No more than "Show this page as JSON" needs: no cookies, no other headers of the request, and no form. */
export function outlineOf(record: NavigationRecord): NavigationRecord {
  const response = record.response && {
    ...record.response,
    headers: record.response.headers.filter(({ name }) => /^content-/i.test(name)),
  };
  return { ...record, response, sentHeaders: [], hops: [], body: { kind: 'none' }, caveat: NOT_KEPT };
}

export async function saveRecords(tabId: number, whole: readonly NavigationRecord[]): Promise<void> {
  const records = whole.map((record) => (isOtherPage(record) ? outlineOf(record) : record));
  const { session } = chrome.storage;
  const key = storageKey(tabId);
  const size = JSON.stringify(records).length;
  const turn = ++saves;
  lastSave.set(tabId, turn);
  const crowded =
    size > SMALL_RECORDS_BYTES &&
    (await session.getBytesInUse(null)) - (await session.getBytesInUse(key)) + size > STORAGE_SHARE_BYTES;
  // A later save may have overtaken this one, and must not be undone.
  if (tabs.has(tabId) && lastSave.get(tabId) === turn)
    await pageNotes.keep(key, crowded ? records.map(withoutBody) : records);
}

export function forgetTab(tabId: number): Promise<void> {
  tabs.delete(tabId);
  lastSave.delete(tabId);
  return pageNotes.remove(storageKey(tabId));
}
