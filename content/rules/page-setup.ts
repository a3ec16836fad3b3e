import type { PageSetup } from '../../core/messages/rules';
import { isWebUrl } from '../../core/rules/origin';
import { planCall, type Plan } from '../../core/rules/page-rule';
import { link, post } from './page-link';

/** What to do with one call. */
export interface Treatment {
  plan?: Plan;
  recorded: boolean;
}

let setup: PageSetup | undefined;
const { promise: firstSetup, resolve: announceSetup } = Promise.withResolvers<void>();

export function followSetup(onChange: (setup: PageSetup) => void): void {
  link.addEventListener('verbatim-json:to-wrapper', ({ detail }) => {
    if (detail.type !== 'setup') return;
    setup = detail.setup;
    announceSetup();
    onChange(setup);
  });
}

/** Something to wait for in the first moments of a page, and nothing after. */
export function pendingSetup(): Promise<void> | undefined {
  return setup ? undefined : firstSetup;
}

/** The URL of a call over HTTP. Any other call, or one that the browser will refuse, is left to the browser. */
export function resolveWebUrl(text: string): URL | undefined {
  const url = URL.parse(text, document.baseURI);
  return url && isWebUrl(url) ? url : undefined;
}

/** Nothing for a call that must go on exactly as it is. */
export function treatmentOf(method: string, url: URL): Treatment | undefined {
  if (!setup) return undefined;
  const plan = planCall(setup.rules, method, url);
  // If the extension is gone, the bridge empties the setup before this returns.
  if (plan) post('verbatim-json:to-bridge', { type: 'check' });
  if (plan && setup.rules.length > 0) return { plan, recorded: setup.recording };
  return setup.recording ? { recorded: true } : undefined;
}

/** For a rule that could not do its job. The console is where the app's developer will look. */
export function warn(url: string, cause: string): void {
  console.warn('Verbatim JSON site rules: %s (%s)', cause, url);
}
