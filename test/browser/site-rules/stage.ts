import { startDemoApi } from '../../../fixtures/demo-api';
import { afterAllTests } from '../../root-hooks';
import { ruleOf } from '../../unit/rules/rule-of';
import { sharedExtension } from '../support/extension';

let shared;

/** Three origins that differ only by port: the app, its API, and a stranger that runs the same app. */
function sharedServers() {
  shared ??= Promise.all([startDemoApi(), startDemoApi(), startDemoApi()]).then(([app, api, stranger]) => {
    afterAllTests.push(() => Promise.all([app, api, stranger].map((server) => server.close())));
    return { app, api, stranger };
  });
  return shared;
}

/** The app, its API and a page of the extension to call the service worker from: by default the lightest. */
export async function createStage(extensionPage = 'welcome.html') {
  const [extension, servers] = await Promise.all([sharedExtension(), sharedServers()]);
  for (const server of Object.values(servers)) server.received.length = 0;
  const control = await extension.open(extensionPage, { waitUntil: 'load' });

  async function call(channel, name, ...input) {
    const message = { channel, call: name, input };
    const reply = await control.evaluate((sent) => chrome.runtime.sendMessage(sent), message);
    if (!reply.ok) throw new Error(reply.error);
    return reply.value;
  }

  /** Stores a profile that is switched on, and returns its switch. */
  async function useRules(...rules) {
    const id = crypto.randomUUID();
    await call('rules', 'addProfile', {
      id,
      name: 'Local',
      enabled: true,
      rules: rules.map((rule) => ruleOf({ origins: [servers.app.origin], ...rule })),
    });
    return (enabled) => call('rules', 'changeProfile', id, { enabled });
  }

  /** Opens the app and waits for its first call, which it makes while the page is still loading. */
  async function openApp(origin = servers.app.origin, query = '') {
    const page = await extension.open(`${origin}/app${query}`);
    await page.locator('pre:not(:empty)').waitFor();
    return page;
  }

  const tabIdOf = (page) =>
    control.evaluate(
      async (url) => (await chrome.tabs.query({})).findLast((tab) => tab.url === url).id,
      page.url(),
    );

  const badgeOf = async (page) =>
    control.evaluate((tabId) => chrome.action.getBadgeText({ tabId }), await tabIdOf(page));

  /** What the extension has asked the browser to do to apps. */
  const installed = () =>
    control.evaluate(async () => ({
      scripts: (await chrome.scripting.getRegisteredContentScripts())
        .filter(({ id }) => id.startsWith('rules-'))
        .flatMap(({ matches }) => matches),
      netRules: (await chrome.declarativeNetRequest.getSessionRules()).filter(
        ({ id }) => id >= 1e6 && id < 2e6,
      ).length,
    }));

  async function cleanUp() {
    for (const { id } of (await call('rules', 'state')).profiles) await call('rules', 'removeProfile', id);
    for (const { tabId } of await call('capture', 'recordings')) await call('capture', 'discard', tabId);
  }

  return {
    ...extension,
    ...servers,
    control,
    call,
    useRules,
    openApp,
    tabIdOf,
    badgeOf,
    installed,
    cleanUp,
  };
}

export const CALLERS = ['viaFetch', 'viaXhr'];

/** Makes a call from inside the app. A network error gives `{ error }`. */
export function callFrom(page, caller, url, init = {}) {
  return page.evaluate(
    ([name, ...input]) => globalThis[name](...input).catch((error) => ({ error: String(error) })),
    [caller, url, init],
  );
}

/** A proxy prints no name, so this tells the browser's own functions from wrapped ones. */
export function isUntouched(page) {
  return page.evaluate(() =>
    [fetch, XMLHttpRequest.prototype.open, XMLHttpRequest.prototype.send].every((native) =>
      String(native).includes(native.name),
    ),
  );
}
