import { statSync } from 'node:fs';
import path from 'node:path';
import { openTab } from '../../../scripts/browser/tab';
import { KB } from '../support/bench';
import { formatTime, median } from '../support/report';

export const about = 'What the extension runs on a page that is not JSON';

const PAGE = `<!doctype html><title>Shop</title>${'<p>An ordinary page with <a href="/">a link</a>.</p>'.repeat(500)}`;

/** The trace events that ran a script of the extension, on a tab's first page and on its next of the same site. */
async function traceVisits(bench, browser, origin) {
  const { session, navigate, close } = await openTab(browser);
  const next = (event) => new Promise((resolve) => session.on(event, resolve));
  let events;
  session.on('Tracing.dataCollected', ({ value }) => events.push(...value));
  await session.send('Page.enable');

  async function visit() {
    events = [];
    const url = bench.api.serve(PAGE, { 'content-type': 'text/html' });
    await session.send('Tracing.start', { traceConfig: { includedCategories: ['devtools.timeline'] } });
    await Promise.all([next('Page.loadEventFired'), navigate(url)]);
    await Promise.all([next('Tracing.tracingComplete'), session.send('Tracing.end')]);
    const pages = events.filter(({ name }) => name === 'ParseHTML').map(({ pid }) => pid);
    const own = events.filter(
      ({ name, pid, args }) =>
        ['EvaluateScript', 'FunctionCall'].includes(name) &&
        pages.includes(pid) &&
        args.data?.url?.startsWith(origin),
    );
    if (own.length === 0) throw new Error('The trace shows no script of the extension.');
    return own;
  }
  const visits = { first: await visit(), next: await visit() };
  await close();
  return visits;
}

function traceTabs(bench, contender) {
  return bench.withBrowser(contender, async ({ browser, origin }) => {
    const tabs = [];
    while (tabs.length < bench.runs(7)) tabs.push(await traceVisits(bench, browser, origin));
    return tabs;
  });
}

const scriptTime = (tabs, page) =>
  median(tabs.map((tab) => tab[page].reduce((sum, { dur = 0 }) => sum + dur / 1000, 0)));

export async function measure(bench) {
  const ours = await traceTabs(bench, bench.ours);
  const floor = await traceTabs(bench, bench.floor);
  for (const page of ['first', 'next'])
    bench.report.target(
      `Other pages: script time, a tab's ${page} page`,
      scriptTime(ours, page),
      { below: 1, unit: ' ms' },
      `the floor's one check takes ${formatTime(scriptTime(floor, page))}`,
    );

  const files = [...new Set(ours[0].first.map(({ args }) => new URL(args.data.url).pathname.slice(1)))];
  const size = files.reduce((sum, file) => sum + statSync(path.join(bench.ours.folder, file)).size, 0);
  bench.report.target('Other pages: script injected', size / KB, { below: 6, unit: ' KB' }, files.join(', '));
}
