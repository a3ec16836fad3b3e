import { writeToPort } from '../../../../core/port-stream';
import { matchPatternOf } from '../../../../core/rules/origin';
import type { Platform } from '../contract/platform';
import { withBlockedPages } from '../net-rules/block-pages';
import { sweepRules, withHeaderRule } from './header-rules';
import { installNetRules } from '../net-rules/install-net-rules';
import { openOffscreen } from './offscreen-document';
import { applyRetypeRules } from './retype-rules';

export const chromium: Platform = {
  watchPages: () => undefined,
  retypeJson: applyRetypeRules,
  openWorkerHost: openOffscreen,
  installNetRules,
  matchPatternOf,
  withHeaderRule,
  sweepHeaderRules: sweepRules,
  withBlockedPages,
  onTransfer: (hear) =>
    addEventListener('message', ({ data, ports: [port] }) =>
      hear({ ...(data as object), sink: port && writeToPort(port) }),
    ),
  borrowBlob: async (url) => (await fetch(url)).blob(),
  isOwnRequest: ({ initiator }) => initiator === location.origin,
  // Incognito has a service worker of its own.
  compartmentOf: () => Promise.resolve(undefined),
  onCompartmentEnded: () => undefined,
  siteAccessSetting: `"Site access" in the extension's details`,
  allHeaders: ['extraHeaders'],
};
