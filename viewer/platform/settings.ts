import { computed, signal } from '@preact/signals';
import { DEFAULT_SETTINGS, SETTINGS_KEY, withDefaults } from '../../core/settings/settings';
import { applySettings, rowHeightOf } from './apply-settings';

/** The user's settings, kept up to date. The service worker writes them. */
export const settings = signal(DEFAULT_SETTINGS);

/** In pixels, for every view of a document. */
export const rowHeight = computed(() => rowHeightOf(settings.value));

function apply(stored: unknown): void {
  settings.value = withDefaults(stored);
  applySettings(document.documentElement, settings.value);
}

/** As stored, with no defaults filled in. */
export const readStoredSettings = async (): Promise<unknown> =>
  (await chrome.storage.local.get(SETTINGS_KEY))[SETTINGS_KEY];

let loading: Promise<void> | undefined;

export function loadSettings(): Promise<void> {
  if (!loading) {
    loading = readStoredSettings().then(apply);
    chrome.storage.local.onChanged.addListener((changes) => {
      if (SETTINGS_KEY in changes) apply(changes[SETTINGS_KEY]?.newValue);
    });
  }
  return loading;
}
