import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { accessibilityViolations } from '../support/accessibility';
import { expectTexts, expectValue, useWorkbench } from './workbench';

const file = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

describe('the workbench', () => {
  const fixture = useWorkbench();
  const shows = (bench, text) => bench.page.getByRole('tree').getByText(text).waitFor();

  async function paste(bench, text) {
    await bench.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await bench.page.keyboard.press('Control+v');
  }

  it('lets the editor be resized where it stands above the response', async () => {
    const { page } = await fixture.open();
    await page.setViewportSize({ width: 1000, height: 760 });
    const handle = page.getByRole('separator', { name: 'Resize request editor' });
    await handle.and(page.locator('[aria-orientation=horizontal]')).waitFor();
    const { x, y } = await handle.boundingBox();
    await page.mouse.move(x + 50, y);
    await page.mouse.down();
    await page.mouse.move(x + 50, y - 100);
    await page.mouse.up();
    await handle.press('ArrowDown');
    expect((await handle.boundingBox()).y).to.be.closeTo(y - 100 + 24, 2);
  });

  it('opens on an editor and a way to open a file, wide and narrow', async () => {
    const bench = await fixture.open();
    for (const width of [1200, 480]) {
      await bench.page.setViewportSize({ width, height: 760 });
      await bench.page.reload();
      const controls = [
        bench.page.getByRole('combobox', { name: 'Method' }),
        bench.url,
        bench.button('Send'),
        bench.button('Open file'),
      ];
      for (const control of [
        ...controls,
        ...['History', 'Collections', 'Environments', 'Site rules'].map(bench.tab),
      ]) {
        const box = await control.boundingBox();
        expect(box.x + box.width).to.be.at.most(width);
      }
      expect(await bench.page.evaluate('document.documentElement.scrollWidth')).to.equal(width);
    }
    expect(await accessibilityViolations(bench.page)).to.deep.equal([]);
  });

  it('opens files, and knows gzip by its bytes', async () => {
    const bench = await fixture.open();
    const open = (chosen) => bench.pick(() => bench.button('Open file').click(), chosen);
    await open(file('order.json', '{"id":9223372036854775807}'));
    await shows(bench, '9223372036854775807');
    await open(
      file('joined.data', Buffer.concat([gzipSync('{"part":"first"}\n'), gzipSync('{"part":"señal 水"}\n')])),
    );
    await shows(bench, 'first');
    await shows(bench, 'señal 水');
    await open(file('not-packed.json.gz', '["plain"]'));
    await shows(bench, 'plain');
    await expectTexts(bench.openTabs, ['GET New request', 'order.json', 'joined.data', 'not-packed.json.gz']);
  });

  it('shows what it can of a gzip file that was cut short, and says so', async () => {
    const bench = await fixture.open();
    const packed = gzipSync(JSON.stringify(['readable', ...Array.from({ length: 5000 }, (_, at) => at)]));
    await bench.pick(() => bench.button('Open file').click(), file('cut.json.gz', packed.subarray(0, 2000)));
    await bench.alert(/^The gzip file is damaged or cut short/).waitFor();
    await shows(bench, 'readable');
  });

  it('opens a dropped file', async () => {
    const bench = await fixture.open();
    const dataTransfer = await bench.page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['["dropped"]'], 'dropped.json'));
      return transfer;
    });
    await bench.url.dispatchEvent('dragover', { dataTransfer });
    await bench.page.getByText('Drop to open').waitFor();
    await bench.url.dispatchEvent('drop', { dataTransfer });
    await shows(bench, 'dropped');
  });

  it('opens pasted JSON, and leaves a pasted URL in its field', async () => {
    const bench = await fixture.open();
    await bench.url.click();
    await paste(bench, '{"price":3.10}');
    await shows(bench, '3.10');
    await bench.button('Paste text').click();
    await paste(bench, '"from the dialog"');
    await shows(bench, 'from the dialog');
    await bench.openTabs.first().click();
    await bench.url.click();
    await paste(bench, '{{base}}/orders');
    await expectValue(bench.url, '{{base}}/orders');
  });
});
