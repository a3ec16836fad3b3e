import { callSource } from '../../../scripts/browser/tab';
import { eventually } from '../support/eventually';

/** Runs in DevTools' own page, whose modules have no other way in. A panel's own `show` needs a user's click. */
async function showJsonPanel() {
  const { InspectorView, DockController } = await (0, eval)('import("./ui/legacy/legacy.js")');
  const view = InspectorView.InspectorView.instance();
  const find = () => view.tabbedPane.tabIds().find((id) => id.endsWith('JSON'));
  while (!find()) await new Promise((resolve) => setTimeout(resolve, 20));
  DockController.DockController.instance().setDockSide('undocked');
  await view.showPanel(find());
}

/** Runs in DevTools' own page. */
export async function chooseTheme(name) {
  const { Settings } = await (0, eval)('import("./core/common/common.js")');
  Settings.Settings.instance().moduleSetting('ui-theme').set(name);
}

/** Opens DevTools on a tab, and waits until the extension hears its calls. `showPanel` gives the panel's frame. */
export async function openDevtools(context, page) {
  const tab = await context.newCDPSession(page);
  const { targetInfo } = await tab.send('Target.getTargetInfo');
  const browser = await context.browser().newBrowserCDPSession();
  // DevTools' page starts as a target of the type "other", which Playwright takes only when told so.
  process.env.PW_CHROMIUM_ATTACH_TO_OTHER = '1';
  const [devtools] = await Promise.all([
    context.waitForEvent('page', (opened) =>
      opened.waitForURL(/^devtools:/, { waitUntil: 'commit' }).then(() => true),
    ),
    browser.send('Target.openDevTools', { targetId: targetInfo.targetId }),
  ]).finally(() => delete process.env.PW_CHROMIUM_ATTACH_TO_OTHER);
  await Promise.all([tab.detach(), browser.detach()]);

  const frameOf = (name) =>
    eventually(() => {
      const frame = devtools.frames().find((each) => each.url().endsWith(`/${name}.html`));
      if (!frame) throw new Error(`DevTools has not loaded ${name}.html.`);
      return frame;
    }, 60_000);
  await (await frameOf('devtools')).waitForLoadState();

  async function showPanel() {
    await devtools.evaluate(callSource(showJsonPanel));
    return frameOf('devtools-panel');
  }
  return { devtools, showPanel };
}
