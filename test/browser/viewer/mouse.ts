import { expect } from 'chai';
import { eventually } from '../support/eventually';
import { sharedExtension } from '../support/extension';

/** Runs in the viewer. The box of a text on screen, which may span several elements. */
function boxOf(scroller, wanted) {
  const walker = document.createTreeWalker(scroller, NodeFilter.SHOW_TEXT);
  const places = [];
  let all = '';
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (node.parentElement.closest('.tree-sticky')) continue;
    all += node.data;
    for (let offset = 0; offset < node.length; offset++) places.push([node, offset]);
  }
  const at = all.indexOf(wanted);
  if (at < 0) return null;
  const [first, last] = [places[at], places[at + wanted.length - 1]].map(([node, offset]) => {
    const range = new Range();
    range.setStart(node, offset);
    range.setEnd(node, offset + 1);
    return range.getBoundingClientRect();
  });
  const view = scroller.getBoundingClientRect();
  return {
    start: [first.left + 1, first.top + first.height / 2],
    end: [last.right - 1, last.top + last.height / 2],
    isInView: first.top >= view.top && last.bottom <= view.bottom,
  };
}

/** Holds the button down. The driver's own drag waits for a timer, which a sandboxed page never runs. */
export async function holdAt(page, x, y) {
  const session = await page.context().newCDPSession(page);
  const send = (type, more) =>
    session.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', ...more });
  await page.mouse.move(x, y);
  await send('mousePressed', { buttons: 1, clickCount: 1 });
  return {
    moveTo(...point) {
      [x, y] = point;
      return send('mouseMoved', { buttons: 1 });
    },
    wheel: (deltaY) => send('mouseWheel', { buttons: 1, deltaX: 0, deltaY }),
    release: () => send('mouseReleased', { buttons: 0, clickCount: 1 }),
  };
}

/** The moves of a hand on a document's text, in whichever view shows. */
export async function mouseOn({ page, viewer }) {
  const { open, api } = await sharedExtension();
  // A sandboxed page may not read the clipboard.
  const other = await open(api.serve('Another page', { 'content-type': 'text/plain' }), {});
  await page.bringToFront();
  const scroller = viewer.locator('.scroller');
  const { mouse } = page;
  const find = (text) => scroller.evaluate(boxOf, text);
  const at = (text, side = 'start') =>
    eventually(async () => {
      const box = await find(text);
      expect(box?.isInView, `${text} is on screen`).to.equal(true);
      return box[side];
    });
  const clipboard = async () =>
    (await other.evaluate(() => navigator.clipboard.readText())).replaceAll('\r', '');
  const scrollTop = () => scroller.evaluate((element) => element.scrollTop);
  return {
    scroller,
    at,
    find,
    scrollTop,
    click: async (text, options = {}, side = 'start') => mouse.click(...(await at(text, side)), options),
    async shiftClick(text) {
      await page.keyboard.down('Shift');
      await mouse.click(...(await at(text, 'end')));
      await page.keyboard.up('Shift');
    },
    async drag(from, to, onTheWay = async () => {}) {
      const held = await holdAt(page, ...(await at(from)));
      await onTheWay(held);
      await held.moveTo(...(await at(to, 'end')));
      await held.release();
    },
    async wheelTo(text, pixels = 400, held = undefined) {
      const { x, y } = await scroller.boundingBox();
      await (held ? held.moveTo(x + 300, y + 300) : mouse.move(x + 300, y + 300));
      while (!(await find(text))?.isInView) {
        const before = await scroller.textContent();
        await (held ? held.wheel(pixels) : mouse.wheel(0, pixels));
        await eventually(async () => expect(await scroller.textContent()).not.to.equal(before));
      }
    },
    highlighted: () => scroller.evaluate(() => getSelection().toString()),
    async copies(text, copy = () => page.keyboard.press('ControlOrMeta+c')) {
      await other.evaluate(() => navigator.clipboard.writeText('nothing'));
      await copy();
      await eventually(async () => expect(await clipboard()).to.equal(text), 5000);
    },
  };
}
