// Remote control cannot enter a DevTools panel. Firefox's own window can, given --remote-allow-system-access.
import { eventually } from '../../browser/support/eventually';
import { browserWindowOf } from './browser-window';

const OPEN = `async () => {
  const { require } = ChromeUtils.importESModule('resource://devtools/shared/loader/Loader.sys.mjs');
  window.toolbox = await require('devtools/client/framework/devtools').gDevTools.showToolboxForTab(gBrowser.selectedTab);
}`;
const SHOW = `() => void toolbox.selectTool(toolbox.getAdditionalTools().find(({ label }) => label === 'JSON').id)`;
const RUN_IN_PANEL = `(code) => new Promise((resolve) => {
  const host = toolbox.doc.getElementById('toolbox-panel-iframe-' + toolbox.currentToolId);
  const { messageManager } = host.contentDocument.querySelector('browser');
  const name = 'answer' + Math.random();
  // A panel that is still loading drops the script.
  setTimeout(resolve, 3000, JSON.stringify({ error: 'The panel did not answer.' }));
  messageManager.addMessageListener(name, ({ data }) => resolve(JSON.stringify(data)));
  const script = \`Promise.resolve().then(() => Cu.evalInSandbox(\${JSON.stringify(code)}, Cu.Sandbox(content, { sandboxPrototype: content })))
    .then((value) => sendAsyncMessage('\${name}', { value }), (error) => sendAsyncMessage('\${name}', { error: String(error) }))\`;
  messageManager.loadFrameScript('data:,' + encodeURIComponent(script), false);
})`;

/** Opens DevTools on the selected tab. `showPanel` gives a way to run code in the JSON panel. */
export async function openDevtools(browser) {
  const inBrowserWindow = await browserWindowOf(browser);
  async function evaluate(code) {
    const { value, error } = JSON.parse(await inBrowserWindow(RUN_IN_PANEL, code));
    if (error) throw new Error(error);
    return value;
  }
  await inBrowserWindow(OPEN);
  await eventually(() => inBrowserWindow(`() => void toolbox.getAdditionalTools()[0].id`));
  return {
    showPanel: () => inBrowserWindow(SHOW).then(() => ({ evaluate })),
  };
}
