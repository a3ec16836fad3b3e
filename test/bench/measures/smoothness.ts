import { setTimeout as pause } from 'node:timers/promises';
import { plural } from '../../../core/format-quantity';
import { evaluate } from '../../../scripts/browser/tab';
import { MB } from '../support/bench';
import { formatTime } from '../support/report';
import { viewerInput } from '../support/viewer-input';

export const about =
  'Long tasks in the viewer while loading, scrolling, dragging and folding, and blank rows, also with wrapped rows';

/** A fast flick of the wheel: one notch of 120 px in every frame, for two seconds. */
const WHEEL = { notch: 120, interval: 16, count: 120 };
const DRAG_STEPS = 60;
const SCROLLBAR = { halfWidth: 7, thumbTop: 22 };

/** Runs in the viewer. Counts the frames in which rows with text do not fill the tree from top to bottom. */
function watchFrames() {
  const frames = (globalThis.benchFrames = { all: 0, blank: 0, isWatching: true });
  const tree = document.querySelector('[role=tree]');
  const check = () => {
    const top = tree.getBoundingClientRect().top;
    const rows = [...tree.querySelector('[role=treeitem]').parentElement.children];
    const boxes = rows.filter((row) => row.textContent.trim()).map((row) => row.getBoundingClientRect());
    const bottom = top + tree.clientHeight;
    const filled = boxes.reduce(
      (sum, box) => sum + Math.max(0, Math.min(box.bottom, bottom) - Math.max(box.top, top)),
      0,
    );
    frames.all++;
    if (!(filled > tree.clientHeight - boxes[0]?.height)) frames.blank++;
    if (frames.isWatching) requestAnimationFrame(check);
  };
  requestAnimationFrame(check);
}

/** Runs in the viewer. */
const scrolledPast = (share) => {
  const { scrollTop, scrollHeight } = document.querySelector('[role=tree]');
  return scrollTop / scrollHeight > share;
};
const isFolded = (folded) =>
  Boolean(document.querySelector('[role=treeitem][aria-expanded=false]')) === folded;

async function wheel(tab, input) {
  const { x, y } = await input.box('[role=tree]');
  await evaluate(tab.viewer(), watchFrames);
  const turns = [];
  for (let turn = 0; turn < WHEEL.count; turn++, await pause(WHEEL.interval))
    turns.push(input.mouse('mouseWheel', x + 200, y + 200, { deltaX: 0, deltaY: WHEEL.notch }));
  await Promise.all(turns);
  await input.until(scrolledPast, 0);
  return evaluate(tab.viewer(), () => Object.assign(globalThis.benchFrames, { isWatching: false }));
}

async function drag(tab, input) {
  await evaluate(tab.viewer(), () => document.querySelector('[role=tree]').scrollTo(0, 0));
  // The scrollbar's thumb moves with the next frame.
  await evaluate(
    tab.viewer(),
    () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
  );
  const { top, right, height } = await input.box('[role=tree]');
  const [x, y] = [right - SCROLLBAR.halfWidth, top + SCROLLBAR.thumbTop];
  await input.mouse('mousePressed', x, y, input.LEFT);
  for (let step = 1; step <= DRAG_STEPS; step++)
    await input.mouse('mouseMoved', x, y + (0.9 * height * step) / DRAG_STEPS, input.LEFT);
  await input.mouse('mouseReleased', x, y + 0.9 * height, input.LEFT);
  await input.until(scrolledPast, 0.8);
}

async function fold(tab, input, key, folded) {
  await evaluate(tab.viewer(), () => document.querySelector('[role=tree]').focus());
  await input.press(key);
  await input.until(isFolded, folded);
}

/** Runs in the viewer. */
const rowHeights = () =>
  new Set([...document.querySelectorAll('[role=treeitem]')].map((row) => row.offsetHeight)).size;

export async function measure(bench) {
  for (const shape of bench.shapes('records', 'strings')) {
    for (const bytes of bench.sizes(100 * MB)) {
      await bench.withBrowser(bench.ours, async ({ load }) => {
        const label = bench.label(shape, bytes);
        const { tab } = await load(bench.url(shape, bytes));
        const input = viewerInput(tab);

        async function reportTasks(activity) {
          // The browser reports a long task a little after it has ended.
          await pause(250);
          const tasks = await evaluate(tab.viewer(), () => globalThis.benchProbe.longTasks.splice(0));
          const basis = tasks.length > 0 ? `longest ${formatTime(Math.max(...tasks))}` : '';
          bench.report.target(
            `${activity}, ${label}: tasks over 50 ms`,
            tasks.length,
            { atMost: 0, unit: '' },
            basis,
          );
        }

        await reportTasks('Loading');
        const { all, blank } = await wheel(tab, input);
        await reportTasks('Scrolling');
        const heights = await evaluate(tab.viewer(), rowHeights);
        if (shape === 'strings' && heights < 2) throw new Error('The long strings did not wrap.');
        bench.report.target(
          `Scrolling, ${label}: frames with blank rows`,
          blank,
          { atMost: 0, unit: '' },
          `${all} frames; rows of ${plural(heights, 'height')}`,
        );
        await drag(tab, input);
        await reportTasks('Dragging');
        await fold(tab, input, '-', true);
        await reportTasks('Fold all');
        await fold(tab, input, '+', false);
        await reportTasks('Expand all');
      });
    }
  }
}
