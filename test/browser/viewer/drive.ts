import { expect } from 'chai';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';

/** Opens JSON, or a URL, and gives the moves that a reader makes. */
export async function read(source, headers = {}) {
  const { api, view, context } = await sharedExtension();
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const url = source.startsWith('http') ? source : api.serve(source, headers);
  const { page, viewer: frame } = await view(url);
  const viewer = /sandbox/.test(headers['content-security-policy']) ? page : frame;
  const texts = async (locator) => (await locator.allTextContents()).map((text) => text.trim());
  const selected = viewer.locator('[role=treeitem][aria-selected=true]');
  const clipboard = async () =>
    (await page.evaluate(() => navigator.clipboard.readText())).replaceAll('\r', '');
  const reader = {
    page,
    viewer,
    url,
    tree: viewer.getByRole('tree'),
    searchbox: viewer.getByRole('searchbox', { name: 'Search' }),
    row: (text) => viewer.getByRole('treeitem').filter({ hasText: text }).first(),
    button: (name) => viewer.getByRole('button', { name, exact: true }),
    loaded: () => viewer.locator('[role=tree][aria-busy=false]').waitFor(),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    shows: (rows) => eventually(async () => expect(await texts(viewer.getByRole('treeitem'))).to.eql(rows)),
    selects: (text) => eventually(async () => expect(await texts(selected)).to.eql([text])),
    counts: (text) =>
      eventually(async () => expect(await viewer.getByRole('status').textContent()).to.equal(text)),
    copied: (text) => eventually(async () => expect(await clipboard()).to.equal(text)),
    /** The rows that lie inside the tree's viewport. */
    onScreen: () =>
      reader.tree.evaluate((tree) => {
        const box = tree.getBoundingClientRect();
        return [...tree.querySelectorAll('[role=treeitem]')]
          .filter((row) => row.getBoundingClientRect().top >= box.top - 1)
          .filter((row) => row.getBoundingClientRect().bottom <= box.top + tree.clientHeight + 1)
          .map((row) => row.textContent.trim());
      }),
  };
  return reader;
}

export async function readWhole(source, headers) {
  const reader = await read(source, headers);
  await reader.loaded();
  return reader;
}

/** An array whose values are their own positions. */
export const counting = (length) => JSON.stringify(Array.from({ length }, (_, at) => at));
