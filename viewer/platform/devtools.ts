// For the panel in DevTools.
import type { CallLog } from '../../core/calls/call-log';

/** The panel shares a process with the page that keeps the log, and is handed the log itself. */
export type PanelWindow = Window & { callLog?: CallLog };
export const LOG_EVENT = 'call-log';

export async function receiveCallLog(): Promise<CallLog> {
  const panel: PanelWindow = window;
  while (!panel.callLog) await new Promise((resolve) => addEventListener(LOG_EVENT, resolve, { once: true }));
  return panel.callLog;
}

interface ThemeEvents {
  /** Chromium's. */
  setThemeChangeHandler?: (hear: (name: string) => void) => void;
  /** Firefox's. */
  onThemeChanged?: { addListener: (hear: (name: string) => void) => void };
}

/** Tells DevTools' theme, now and at each change. */
export function followDevtoolsTheme(hear: (theme: 'light' | 'dark') => void): void {
  const onName = (name: string): void => hear(name === 'dark' ? 'dark' : 'light');
  const events = chrome.devtools.panels as ThemeEvents;
  events.setThemeChangeHandler?.(onName);
  events.onThemeChanged?.addListener(onName);
  onName(chrome.devtools.panels.themeName);
}

export const reloadInspectedTab = (): void => chrome.devtools.inspectedWindow.reload({});
