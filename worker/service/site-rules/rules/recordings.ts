import { captureChannel, type Recording } from '../../../../core/messages/capture';
import { announce } from '../../messaging/serve';
import { keepInSession } from '../../storage/session-storage';

export interface StoredRecording extends Recording {
  /** Where the tab has been. They keep their scripts, so a return from a login page is recorded from its start. */
  origins: string[];
}

const KEY = 'capture:recordings';
/** A busy page reports hundreds of times a second, and each announcement makes the list load again. */
const ANNOUNCE_EVERY_MS = 100;

let loading: Promise<Map<number, StoredRecording>> | undefined;
let announcing: ReturnType<typeof setTimeout> | undefined;

/** By tab id. Kept in session storage, so a recording outlives a stopped service worker but not the browser. */
export function readRecordings(): Promise<Map<number, StoredRecording>> {
  return (loading ??= chrome.storage.session
    .get<{ [KEY]?: StoredRecording[] }>(KEY)
    .then((stored) => new Map(stored[KEY]?.map((recording) => [recording.tabId, recording]))));
}

export async function saveRecordings(): Promise<void> {
  await keepInSession(KEY, [...(await readRecordings()).values()]);
  announceChange();
}

export function announceChange(): void {
  announcing ??= setTimeout(() => {
    announcing = undefined;
    announce(captureChannel, 'changed');
  }, ANNOUNCE_EVERY_MS);
}
