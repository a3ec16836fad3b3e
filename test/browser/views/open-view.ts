import { readFile } from 'node:fs/promises';
import { sharedExtension } from '../support/extension';

/** Opens a text, or a path of the demo API, on one of the viewer's tabs. */
export async function openView(tab, source, headers = {}) {
  const { view, api, context } = await sharedExtension();
  const url = source.path ? api.origin + source.path : (source.url ?? api.serve(source, headers));
  const { page, viewer } = await view(url);
  await viewer.getByRole('tab', { name: tab }).click();
  const button = (name) => viewer.getByRole('button', { name, exact: true });
  return {
    page,
    viewer,
    button,
    frame: page.frames()[1],
    menuItem: (name) => viewer.locator('[role^=menuitem]').getByText(name, { exact: true }),
    search: (text) => viewer.getByRole('searchbox', { name: 'Search' }).fill(text),
    count: (text) => viewer.getByRole('status').getByText(text, { exact: true }).waitFor(),
    async saved(act) {
      const [download] = await Promise.all([page.waitForEvent('download'), act()]);
      return readFile(await download.path(), 'utf8');
    },
    async clipboard() {
      await context.grantPermissions(['clipboard-read'], { origin: api.origin });
      return page.evaluate(() => navigator.clipboard.readText());
    },
  };
}
