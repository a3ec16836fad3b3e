import { chromium } from './chromium/chromium';
import type { Platform } from './contract/platform';

/** Both browsers run the same bundle. In Firefox, `firefox-platform.js` has run before it. */
export const platform = (globalThis as { firefoxPlatform?: Platform }).firefoxPlatform ?? chromium;
