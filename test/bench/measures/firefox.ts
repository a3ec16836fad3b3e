import { setTimeout as pause } from 'node:timers/promises';
import { findFirefox } from '../../../scripts/browser/find-browser';
import { eventually } from '../../browser/support/eventually';
import { launchExtension, launchPlainFirefox } from '../../firefox/support/firefox';
import { KB, MB, OWN_CAP } from '../support/bench';
import { formatTime, median } from '../support/report';

export const about = 'First rows in Firefox, against its built-in viewer';

const REST = 500;

/** The built-in viewer's rows are in the page. */
const HAS_ROWS = `document.querySelectorAll('[role=treeitem]').length >= 3`;
const FIRST_SCREEN = `document.querySelector('verbatim-first-screen')?.shadowRoot`;
/** Ours are in the page at first, and then in a frame, which takes clicks once they show. */
const SHOWS_FRAME = `document.querySelector('iframe')?.style.pointerEvents === ''`;
const SHOWS_OURS = `(${FIRST_SCREEN}?.querySelectorAll('.tree-row').length >= 3 || ${SHOWS_FRAME})`;

/** Not a timer: one that keeps a loading page busy makes Firefox hold its messages back. */
const timeUntil = (isShown) => `new Promise((resolve, reject) => {
  if (location.href === 'about:blank') return reject(new Error('Not there yet.'));
  const observer = new MutationObserver(look);
  function look() {
    if (${isShown}) return resolve(performance.now()), observer.disconnect();
    for (const root of [document, ${FIRST_SCREEN} ?? document])
      observer.observe(root, { subtree: true, childList: true, attributes: true });
  }
  look();
})`;

async function firstRows({ browser, extensionOrigin: isOurs }, url) {
  const page = await browser.newPage();
  await pause(REST);
  await page.evaluate((to) => void location.assign(to), url);
  const time = await eventually(() => page.evaluate(timeUntil(isOurs ? SHOWS_OURS : HAS_ROWS)), OWN_CAP);
  if (isOurs) {
    await page.evaluate(timeUntil(SHOWS_FRAME));
    const frame = page.mainFrame().childFrames().at(-1);
    if (!(await frame.evaluate(HAS_ROWS))) throw new Error('The frame was shown without rows.');
    await frame.waitForSelector('[role=tree][aria-busy=false]', { timeout: OWN_CAP });
  }
  await page.close();
  return time;
}

/** Medians. The browsers take turns, and the first round only warms them up. */
async function inTurns(bench, browsers, bytes, runs) {
  const times = browsers.map(() => []);
  for (let run = 0; run <= bench.runs(runs); run++)
    for (const [at, browser] of browsers.entries())
      times[at].push(await firstRows(browser, bench.url('records', bytes)));
  return times.map((all) => median(all.slice(1)));
}

export async function measure(bench) {
  if (!findFirefox()) return bench.report.figure('Firefox', 'not measured, since it is not installed');
  const browsers = [await launchExtension(), await launchPlainFirefox()];
  const target = (label, [one, other], goal) =>
    bench.report.target(
      `Firefox, first rows, ${label}`,
      one / other,
      goal,
      [one, other].map(formatTime).join('; '),
    );
  try {
    const small = await inTurns(bench, browsers, 10 * KB, 9);
    target('10 KB: ours / built-in', small, { atMost: 1 });
    target('10 MB: built-in / ours', (await inTurns(bench, browsers, 10 * MB, 3)).reverse(), { atLeast: 6 });
    const [huge] = await inTurns(bench, browsers.slice(0, 1), 100 * MB, 3);
    target('100 MB: ours / our 10 KB', [huge, small[0]], { atMost: 1.5 });
  } finally {
    await Promise.all(browsers.map(({ close }) => close()));
  }
}
