import * as v from 'valibot';
import { captureChannel, reportChannel } from '../../../../core/messages/capture';
import { MAX_RECORDING_BYTES } from '../../../../core/rules/capture-limits';
import { reportSchema } from '../../../../core/rules/captured-call';
import { webOriginOf } from '../../../../core/rules/origin';
import { applyChanges, refuseIncognito } from '../rules/installation';
import type { Sender } from '../../messaging/sender-role';
import { serve } from '../../messaging/serve';
import { deleteAllCalls, deleteCalls, listCalls, readCall, storeReport } from './call-store';
import { announceChange, readRecordings, saveRecordings } from '../rules/recordings';
import { onInstalled } from '../../install/on-installed';

/** Of reports that wait to be stored. A page that outruns the disk must not fill the memory. */
let backlogBytes = 0;

async function takeReport({ tab, documentId = '', origin = '' }: Sender, unchecked: unknown): Promise<void> {
  const recording = (await readRecordings()).get(tab?.id ?? chrome.tabs.TAB_ID_NONE);
  if (!recording?.live) throw new Error('This tab is not being recorded.');
  const report = v.parse(reportSchema, unchecked);
  const bytes = JSON.stringify(report).length;
  let dropped = Number(report.first);
  backlogBytes += bytes;
  try {
    if (backlogBytes <= MAX_RECORDING_BYTES)
      dropped = await storeReport(recording.tabId, documentId, origin, report);
  } finally {
    backlogBytes -= bytes;
  }
  recording.dropped += dropped;
  if (dropped > 0) await saveRecordings();
  else announceChange();
}

async function followTab(tabId: number, { url = '', title = '' }: chrome.tabs.Tab): Promise<void> {
  const recording = (await readRecordings()).get(tabId);
  if (!recording?.live || (recording.url === url && recording.title === title)) return;
  const origin = webOriginOf(url);
  const isNewOrigin = origin !== undefined && !recording.origins.includes(origin);
  Object.assign(recording, { url, title });
  if (isNewOrigin) recording.origins.push(origin);
  await saveRecordings();
  if (isNewOrigin) await applyChanges();
}

const onTabUpdated = (tabId: number, _: unknown, tab: chrome.tabs.Tab): void => void followTab(tabId, tab);
const onTabRemoved = (tabId: number): void => void discard(tabId);

function watchTabs(watching: boolean): void {
  const change = watching ? 'addListener' : 'removeListener';
  chrome.tabs.onUpdated[change](onTabUpdated);
  chrome.tabs.onRemoved[change](onTabRemoved);
}

async function commit(): Promise<void> {
  watchTabs((await readRecordings()).size > 0);
  await saveRecordings();
  await applyChanges();
}

async function start(tabId: number): Promise<void> {
  refuseIncognito();
  const { url = '', title = '' } = await chrome.tabs.get(tabId);
  const origin = webOriginOf(url);
  if (!origin) throw new Error('Only a tab that shows an http or https page can be recorded.');
  const recordings = await readRecordings();
  const earlier = recordings.get(tabId);
  if (!earlier) await deleteCalls(tabId);
  recordings.set(tabId, { tabId, url, title, live: true, dropped: earlier?.dropped ?? 0, origins: [origin] });
  await commit();
}

async function discard(tabId: number): Promise<void> {
  if (!(await readRecordings()).delete(tabId)) return;
  await deleteCalls(tabId);
  await commit();
}

async function deleteLeftovers(): Promise<void> {
  if ((await readRecordings()).size === 0) await deleteAllCalls();
}

export function startCapture(): void {
  serve(captureChannel, ['ui'], {
    async recordings() {
      refuseIncognito();
      return [...(await readRecordings()).values()];
    },
    start: (_, tabId) => start(tabId),
    async stop(_, tabId) {
      const recording = (await readRecordings()).get(tabId);
      if (recording) recording.live = false;
      await commit();
    },
    async clear(_, tabId) {
      await deleteCalls(tabId);
      const recording = (await readRecordings()).get(tabId);
      if (recording) recording.dropped = 0;
      await saveRecordings();
    },
    discard: (_, tabId) => discard(tabId),
    calls: (_, tabId) => listCalls(tabId),
    read: (_, tabId, id) => readCall(tabId, id),
  });
  serve(reportChannel, ['content'], { report: takeReport });
  if (chrome.extension.inIncognitoContext) return;

  // Only a listener added in the first turn gets the event that woke the service worker. With no recording it
  // goes again, so that ordinary browsing wakes nothing.
  watchTabs(true);
  void readRecordings().then(({ size }) => watchTabs(size > 0));
  chrome.runtime.onStartup.addListener(() => void deleteLeftovers());
  onInstalled(() => void deleteLeftovers());
}
