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
  /** Long strings wrap in the tree. */
  wrap: boolean;
  /** A line break in a string starts a new line in the tree. */
  lineBreaks: boolean;
  /** Whether JSON responses are retyped as text, so that they stream. */
  retype: boolean;
  /** By origin. */
  sites: Record<string, SiteChoice>;
}

export const FONT_SIZES = [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 22, 24];

/** In the extension's local storage. */
export const SETTINGS_KEY = 'settings';

export const DEFAULT_SETTINGS: Settings = {
  version: 1,
  theme: 'system',
  fontSize: 13,
  indent: '  ',
  openDepth: null,
  pathSyntax: 'jsonpath',
  sortKeys: false,
  wrap: true,
  lineBreaks: false,
  retype: true,
  sites: {},
};

export function isFromNewerVersion(stored: unknown): boolean {
  if (typeof stored !== 'object' || !stored || !('version' in stored)) return false;
  return Number(stored.version) > DEFAULT_SETTINGS.version;
}

/** Only the service worker writes settings, and it checks them first. A newer version's may mean anything. */
export function withDefaults(stored: unknown): Settings {
  const isUsable = typeof stored === 'object' && !isFromNewerVersion(stored);
  return { ...DEFAULT_SETTINGS, ...(isUsable ? stored : undefined) };
}
