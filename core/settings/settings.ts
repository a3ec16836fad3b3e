import type { PathSyntax } from '../json/path-syntax';

export type SiteChoice = 'always' | 'never';

export interface Settings {
  version: 1;
  theme: 'system' | 'light' | 'dark' | 'contrast';
  /** Of the document's text, in pixels. */
  fontSize: number;
  /** Spaces, or a tab. */
  indent: string;
  /** How many levels a document opens with; `null` opens all. */
  openDepth: number | null;
  pathSyntax: PathSyntax;
  sortKeys: boolean;
  /** Whether JSON responses are retyped as text, so that they stream. */
  retype: boolean;
  /** By origin. */
  sites: Record<string, SiteChoice>;
}

/** In `chrome.storage.local`. */
export const SETTINGS_KEY = 'settings';

export const DEFAULT_SETTINGS: Settings = {
  version: 1,
  theme: 'system',
  fontSize: 13,
  indent: '  ',
  openDepth: null,
  pathSyntax: 'jsonpath',
  sortKeys: false,
  retype: true,
  sites: {},
};

/** Only the service worker writes settings, and it checks them first. */
export function withDefaults(stored: unknown): Settings {
  return { ...DEFAULT_SETTINGS, ...(typeof stored === 'object' ? stored : undefined) };
}
