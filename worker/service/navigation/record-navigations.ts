import { rebuildBody, type ReportedBody } from '../../../core/http/rebuild-request';
import { REPEATS } from '../../../core/http/repeats';
import { statusReason } from '../../../core/http/status-reason';
import { RETYPED } from '../../../core/messages/page';
import { platform } from '../platform/current';
import { reportedBody, reportedHeaders } from './reported';
import {
  addRecord,
  forgetTab,
  isOtherPage,
  outlineOf,
  recordId,
  recordsOf,
  saveRecords,
  type NavigationRecord,
} from './tab-records';

interface RequestEvent {
  tabId: number;
  requestId: string;
  timeStamp: number;
}

const MAIN_FRAMES: chrome.webRequest.RequestFilter = {
  urls: ['http://*/*', 'https://*/*'],
  types: ['main_frame'],
};

/** JSON that is served as HTML is judged only once it has loaded. */
const JUDGING_MS = 10_000;

const RETYPED_HEADERS = /^(content-type|x-content-type-options)$/i;
const TYPE_UNKNOWN = 'The browser does not report the Content-Type that came then.';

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
    setTimeout(() => {
      if (!isOtherPage(record)) return;
      Object.assign(record, outlineOf(record));
      bodies.delete(record);
    }, JUDGING_MS);
  });
}

function noteResponse(record: NavigationRecord, details: chrome.webRequest.OnHeadersReceivedDetails): void {
  record.response = {
    status: details.statusCode,
    reason: statusReason(details.statusCode, details.statusLine),
    headers: reportedHeaders(details.responseHeaders),
    firstByteMs: details.timeStamp - record.startedAt,
  };
}

/** The browser answers a 401 with a stored login by itself, and only later events tell what came of that. */
function noteLogin(record: NavigationRecord, details: chrome.webRequest.OnHeadersReceivedDetails): void {
  const { method, url, response } = record;
  if (response?.status !== 401 || details.statusCode === 401) return;
  const { responseHeaders: all = [] } = details;
  const isRetyped = all.some(({ value }) => value?.startsWith(RETYPED));
  const repeat = isRetyped ? `${REPEATS.login} ${TYPE_UNKNOWN}` : REPEATS.login;
  record.hops.push({ method, url, status: 401, headers: response.headers, repeat });
  const responseHeaders = all.filter(({ name }) => !(isRetyped && RETYPED_HEADERS.test(name)));
  noteResponse(record, { ...details, responseHeaders });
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
    ['requestHeaders', ...platform.allHeaders],
  );
  // Later events show the headers as retyped; this one shows what the server sent.
  webRequest.onHeadersReceived.addListener(
    (details): undefined => {
      update(details, (record) => noteResponse(record, details));
    },
    MAIN_FRAMES,
    ['responseHeaders', ...platform.allHeaders],
  );
  webRequest.onBeforeRedirect.addListener(
    (details) =>
      update(details, (record) => {
        noteLogin(record, details);
        const headers = record.response?.headers ?? reportedHeaders(details.responseHeaders);
        record.hops.push({ method: record.method, url: record.url, status: details.statusCode, headers });
        record.response = undefined;
      }),
    MAIN_FRAMES,
    ['responseHeaders'],
  );
  webRequest.onResponseStarted.addListener(
    (details) => update(details, (record) => noteLogin(record, details)),
    MAIN_FRAMES,
    ['responseHeaders', ...platform.allHeaders],
  );
  webRequest.onCompleted.addListener(end, MAIN_FRAMES);
  webRequest.onErrorOccurred.addListener(end, MAIN_FRAMES);
  chrome.tabs.onRemoved.addListener((tabId) => void forgetTab(tabId));
  chrome.tabs.onReplaced.addListener((_, replacedId) => void forgetTab(replacedId));
}
