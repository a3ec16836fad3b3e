import axe from 'axe-core';

/** What axe-core finds in a page or frame, light and dark, as readable lines. */
export async function accessibilityViolations(page, frame = page.mainFrame()) {
  await frame.evaluate(axe.source);
  const found = [];
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await frame.evaluate(() => globalThis.axe.run({ iframes: false }));
    for (const { id, nodes } of violations)
      found.push(`${colorScheme} ${id}: ${nodes[0].html.slice(0, 200)}`);
  }
  return found;
}
