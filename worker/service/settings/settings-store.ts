import { newerVersionError } from '../../../core/saved/versioned';
import { checkSettings } from '../../../core/settings/check-settings';
import { DEFAULT_SETTINGS, isFromNewerVersion, SETTINGS_KEY } from '../../../core/settings/settings';
import type { Settings } from '../../../core/settings/settings';

const STORED = 'The stored settings';

const readStored = async (): Promise<unknown> => (await chrome.storage.local.get(SETTINGS_KEY))[SETTINGS_KEY];

export const readSettings = async (): Promise<Settings> => checkSettings(await readStored(), STORED);

/** One write at a time, so that none undoes another. */
function write(next: (stored: unknown) => Settings): Promise<void> {
  return navigator.locks.request(SETTINGS_KEY, async () => {
    const stored = await readStored();
    if (isFromNewerVersion(stored)) throw newerVersionError(STORED);
    await chrome.storage.local.set({ [SETTINGS_KEY]: checkSettings(next(stored), 'The new settings') });
  });
}

export function changeSettings(change: (old: Settings) => Settings): Promise<void> {
  return write((stored) => change(checkSettings(stored, STORED)));
}

export function replaceSettings(settings: Settings): Promise<void> {
  return write(() => settings);
}

export function resetSettings(): Promise<void> {
  return write((stored) => {
    try {
      return { ...DEFAULT_SETTINGS, sites: checkSettings(stored, STORED).sites };
    } catch {
      // This is the way out of damaged settings.
      return DEFAULT_SETTINGS;
    }
  });
}
