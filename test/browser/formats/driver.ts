import { expect } from 'chai';
import { eventually } from '../support/eventually';

/** The rows on screen, without indents, commas, counts and closing brackets. */
export function rowsNow(viewer) {
  return viewer.getByRole('treeitem').evaluateAll((rows) =>
    rows.map((row) => {
      const copy = row.cloneNode(true);
      for (const extra of copy.querySelectorAll('.tree-indent, .tree-hint')) extra.remove();
      for (const badge of copy.querySelectorAll('.badge')) badge.replaceWith(` (${badge.textContent})`);
      return copy.textContent.replace(/,( \(.*\))?$/, '$1');
    }),
  );
}

/** The same, once the document is complete. */
export async function rowsOf(viewer) {
  await viewer.locator('[role=tree][aria-busy=false] [role=treeitem]').first().waitFor();
  return rowsNow(viewer);
}

/** The text of all alerts or all notes. */
export const messagesOf = async (viewer, role) => (await viewer.getByRole(role).allTextContents()).join('\n');

/** Waits until a complete document has just these rows, and messages that match, or none. */
export function expectShown(viewer, { rows, alert = /^$/, note = /^$/ }) {
  return eventually(async () => {
    expect(await rowsOf(viewer)).to.eql(rows);
    expect(await messagesOf(viewer, 'alert'), 'alerts').to.match(alert);
    expect(await messagesOf(viewer, 'note'), 'notes').to.match(note);
  }, 10_000);
}

/** Runs a function in a page of the extension. The service worker that a test saw may have been stopped. */
export async function withStorage({ open }, act, input = undefined) {
  const page = await open('manifest.json', {});
  try {
    return await page.evaluate(act, input);
  } finally {
    await page.close();
  }
}

/**
 * Opens a page that is not JSON. Nothing signals that it was left alone, so a JSON page that starts later and
 * needs the same verdict is the clock.
 */
export async function expectUntouched({ open, view, api }, url) {
  const page = await open(url, {});
  await rowsOf((await view(api.serve('[1]', { 'content-type': 'text/plain' }))).viewer);
  expect(await page.locator('iframe').count(), 'frames').to.equal(0);
  expect(await page.locator('body').isVisible(), 'visible').to.equal(true);
  return page;
}

/** The popup's page in a tab behind the given one, which it then takes for the active tab. */
export async function popupOver({ context, extensionOrigin }, page) {
  const popup = await context.newPage();
  await page.bringToFront();
  await popup.goto(`${extensionOrigin}/popup.html`);
  return popup;
}
