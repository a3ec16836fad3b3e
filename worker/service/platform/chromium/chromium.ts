import type { Platform } from '../contract/platform';
import { withBlockedPages } from './block-pages';
import { sweepRules, withHeaderRule } from './header-rules';
import { installNetRules } from './install-net-rules';
import { openOffscreen } from './offscreen-document';
import { applyRetypeRules } from './retype-rules';

export const chromium: Platform = {
  retypeJson: applyRetypeRules,
  openWorkerHost: openOffscreen,
  installNetRules,
  withHeaderRule,
  sweepHeaderRules: sweepRules,
  withBlockedPages,
  onTransfer: (hear) => addEventListener('message', ({ data }) => hear(data)),
};
