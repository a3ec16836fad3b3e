import { statSync } from 'node:fs';
import path from 'node:path';
import { openTab } from '../../../scripts/browser/tab';
import { KB } from '../support/bench';
import { median } from '../support/report';

export const about = 'What the extension runs on a page that is not JSON';

const PAGE = `<!doctype html><title>Shop</title>${'<p>An ordinary page with <a href="/">a link</a>.</p>'.repeat(500)}`;

/** The trace events of one visit that ran a script of the extension. */
async function traceVisit(browser, origin, url) {
  const events = [];
  const { session, navigate, close } = await openTab(browser);
  const next = (event) => new Promise((resolve) => session.on(event, resolve));
  session.on('Tracing.dataCollected', ({ value }) => events.push(...value));
  await session.send('Page.enable');
  await session.send('Tracing.start', { traceConfig: { includedCategories: ['devtools.timeline'] } });
  await Promise.all([next('Page.loadEventFired'), navigate(url)]);
  await Promise.all([next('Tracing.tracingComplete'), session.send('Tracing.end')]);
  await close();
  const pages = events.filter(({ name }) => name === 'ParseHTML').map(({ pid }) => pid);
  return events.filter(
    ({ name, pid, args }) =>
      ['EvaluateScript', 'FunctionCall'].includes(name) &&
      pages.includes(pid) &&
      args.data?.url?.startsWith(origin),
  );
}

export async function measure(bench) {
  const visits = await bench.withBrowser(bench.ours, async ({ browser, origin }) => {
    const done = [];
    while (done.length < bench.runs(7))
      done.push(await traceVisit(browser, origin, bench.api.serve(PAGE, { 'content-type': 'text/html' })));
    return done;
  });
  const files = [...new Set(visits.flat().map(({ args }) => new URL(args.data.url).pathname.slice(1)))];
  if (files.length === 0) throw new Error('The trace shows no script of the extension.');

  const time = median(visits.map((events) => events.reduce((sum, { dur = 0 }) => sum + dur / 1000, 0)));
  const size = files.reduce((sum, file) => sum + statSync(path.join(bench.ours.folder, file)).size, 0);
  bench.report.target('Other pages: script time', time, { below: 1, unit: ' ms' }, `${visits.length} traces`);
  bench.report.target('Other pages: script injected', size / KB, { below: 6, unit: ' KB' }, files.join(', '));
}
