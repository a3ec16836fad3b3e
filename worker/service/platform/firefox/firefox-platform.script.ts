// Firefox's manifest lists this before service-worker.js, which then takes it in place of Chromium's platform.
import type { Platform } from '../contract/platform';
import { withBlockedPages } from '../net-rules/block-pages';
import { installNetRules } from '../net-rules/install-net-rules';
import { compartmentOf, onCompartmentEnded } from './compartments';
import { isOwnRequest, withHeaderRule } from './header-listeners';
import { acceptLoans, borrowBlob } from './loans';
import { tapPages } from './tap-pages';
import { onTransfer } from './transfers';
import { openWorkerHost } from './worker-host';

const nothing = (): Promise<void> => Promise.resolve();

const firefoxPlatform: Platform = {
  watchPages: tapPages,
  // `tapPages` reads the settings for each response.
  retypeJson: nothing,
  openWorkerHost,
  installNetRules,
  // A pattern with a port matches nothing. On the host's other ports, the scripts get no rules and stand down.
  matchPatternOf: (origin) => `${origin.replace(/:\d+$/, '')}/*`,
  withHeaderRule,
  // Listeners end with the background.
  sweepHeaderRules: nothing,
  withBlockedPages,
  onTransfer,
  borrowBlob,
  isOwnRequest,
  compartmentOf,
  onCompartmentEnded,
  siteAccessSetting: '"Permissions and data" in about:addons',
  allHeaders: [],
};

acceptLoans();
Object.assign(self, { firefoxPlatform });
