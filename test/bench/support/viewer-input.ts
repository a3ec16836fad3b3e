import { evaluate } from '../../../scripts/browser/tab';
import { eventually } from '../../browser/support/eventually';

/** Runs in the viewer. */
function boxOf(selector, text) {
  const found = [...document.querySelectorAll(selector)].find(
    (one) => !text || one.textContent.trim() === text,
  );
  if (!found) throw new Error(`The viewer has no ${text ?? selector}.`);
  return found.getBoundingClientRect().toJSON();
}

/** Real mouse and key events for the viewer. Its frame fills the tab, so the two share their coordinates. */
export function viewerInput(tab) {
  const box = (selector, text) => eventually(() => evaluate(tab.viewer(), boxOf, selector, text));
  const mouse = (type, x, y, more) => tab.session.send('Input.dispatchMouseEvent', { type, x, y, ...more });
  const LEFT = { button: 'left', buttons: 1, clickCount: 1 };

  async function click(selector, text) {
    const { x, y, width, height } = await box(selector, text);
    for (const type of ['mouseMoved', 'mousePressed', 'mouseReleased'])
      await mouse(type, x + width / 2, y + height / 2, type === 'mouseMoved' ? {} : LEFT);
  }

  return {
    box,
    mouse,
    click,
    LEFT,
    /** Replaces the text of the field with this accessible name. */
    async fill(name, text) {
      await click(`[aria-label="${name}"]`);
      await eventually(() => evaluate(tab.viewer(), () => document.activeElement.select()));
      await tab.session.send('Input.insertText', { text });
    },
    async press(key) {
      for (const type of ['keyDown', 'keyUp'])
        await tab.session.send('Input.dispatchKeyEvent', { type, key });
    },
    /** Waits until a function that runs in the viewer gives true. */
    until: (isSo, ...args) =>
      eventually(async () => {
        if (!(await evaluate(tab.viewer(), isSo, ...args)))
          throw new Error(`Never true in the viewer: ${isSo}`);
      }, 60_000),
  };
}
