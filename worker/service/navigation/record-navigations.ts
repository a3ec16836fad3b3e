import { rebuildBody, type ReportedBody } from '../../../core/http/rebuild-request';
import { statusReason } from '../../../core/http/status-reason';
import { reportedBody, reportedHeaders } from './reported';
import { addRecord, forgetTab, recordId, recordsOf, saveRecords, type NavigationRecord } from './tab-records';

interface RequestEvent {
  tabId: number;
  requestId: string;
  timeStamp: number;
}

const MAIN_FRAMES: chrome.webRequest.RequestFilter = {
  urls: ['http://*/*', 'https://*/*'],
  types: ['main_frame'],
};

/** Fires `change` whenever a record has changed. */
export const recordEvents = new EventTarget();

/** A body is reported before the headers that say how to read it. */
const bodies = new WeakMap<NavigationRecord, ReportedBody>();

function update({ tabId, requestId }: RequestEvent, change: (record: NavigationRecord) => void): void {
  if (tabId < 0) return;
  void recordsOf(tabId).then((records) => {
    const record = records.find(({ id }) => id === recordId(tabId, requestId));
    if (!record) return undefined;
    change(record);
    recordEvents.dispatchEvent(new Event('change'));
    return saveRecords(tabId, records);
  });
}

/** Runs again after each redirect, with the same request id. */
function begin(details: chrome.webRequest.OnBeforeRequestDetails): undefined {
  const { tabId, requestId, timeStamp, method, url } = details;
  if (tabId < 0) return;
  void recordsOf(tabId).then((records) => {
    const id = recordId(tabId, requestId);
    const earlier = records.find((record) => record.id === id);
    const request = {
      method,
      url,
      sentHeaders: [],
      body: { kind: 'none' as const },
      caveat: undefined,
      response: undefined,
    };
    const record = earlier
      ? Object.assign(earlier, request)
      : { id, startedAt: timeStamp, hops: [], ...request };
    if (!earlier) addRecord(records, record);
    bodies.set(record, method === 'GET' ? {} : reportedBody(details.requestBody));
  });
}

function end(details: RequestEvent & { error?: string }): void {
  update(details, (record) => {
    record.totalMs = details.timeStamp - record.startedAt;
    record.networkError = details.error;
  });
}

export function recordNavigations(): void {
  const { webRequest } = chrome;
  webRequest.onBeforeRequest.addListener(begin, MAIN_FRAMES, ['requestBody']);
  webRequest.onSendHeaders.addListener(
    (details) =>
      update(details, (record) => {
        record.sentHeaders = reportedHeaders(details.requestHeaders);
        const body = bodies.get(record);
        if (body) Object.assign(record, rebuildBody(body, record.sentHeaders));
      }),
    MAIN_FRAMES,
    ['requestHeaders', 'extraHeaders'],
  );
  // Later events show the headers as retyped; this one shows what the server sent.
  webRequest.onHeadersReceived.addListener(
    (details): undefined => {
      update(details, (record) => {
        record.response = {
          status: details.statusCode,
          reason: statusReason(details.statusCode, details.statusLine),
          headers: reportedHeaders(details.responseHeaders),
          firstByteMs: details.timeStamp - record.startedAt,
        };
      });
    },
    MAIN_FRAMES,
    ['responseHeaders', 'extraHeaders'],
  );
  webRequest.onBeforeRedirect.addListener(
    (details) =>
      update(details, (record) => {
        const headers = record.response?.headers ?? reportedHeaders(details.responseHeaders);
        record.hops.push({ method: record.method, url: record.url, status: details.statusCode, headers });
        record.response = undefined;
      }),
    MAIN_FRAMES,
    ['responseHeaders'],
  );
  webRequest.onCompleted.addListener(end, MAIN_FRAMES);
  webRequest.onErrorOccurred.addListener(end, MAIN_FRAMES);
  chrome.tabs.onRemoved.addListener((tabId) => void forgetTab(tabId));
  chrome.tabs.onReplaced.addListener((_, replacedId) => void forgetTab(replacedId));
}
