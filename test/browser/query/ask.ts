import { expect } from 'chai';
import { eventually } from '../support/eventually';
import { readWhole } from '../viewer/drive';

export const SANDBOX = { 'content-security-policy': "sandbox; default-src 'none'" };

/** A reader who also uses the Query field and the details pane. */
export async function ask(source, headers) {
  const reader = await readWhole(source, headers);
  const { page, viewer } = reader;
  const field = viewer.getByRole('textbox', { name: 'Query' });
  return {
    ...reader,
    field,
    details: viewer.getByRole('region', { name: 'Node details' }),
    frame: () => page.frames().at(-1),
    says: (role, text) => viewer.getByRole(role).filter({ hasText: text }).waitFor(),
    suggests: (labels) =>
      eventually(async () =>
        expect(await viewer.locator('[role=option] > :first-child').allTextContents()).to.eql(labels),
      ),
    async paste(text) {
      await field.click();
      await field.selectText();
      await page.evaluate((text) => navigator.clipboard.writeText(text), text);
      await page.keyboard.press('ControlOrMeta+V');
    },
  };
}
