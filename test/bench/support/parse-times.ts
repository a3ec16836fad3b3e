import path from 'node:path';
import { build } from 'esbuild';
import { minify } from 'terser';
import { withHeadlessBrowser } from '../../../scripts/browser/show';
import { evaluate, openTab } from '../../../scripts/browser/tab';
import { readKernel } from '../../kernel';
import { formatTime, median } from './report';

/**
 * The median time of `scanner`, `JSON.parse` or `json-bigint` in a browser with no extension.
 * It is taken anew beside each measure, because the machine's speed drifts during a run.
 */
export async function parseTime(bench, parser, shape, bytes) {
  const entryPoints = [path.join(import.meta.dirname, 'parse-page.ts')];
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false });
  // As in the extension's build, which turns named constants into numbers.
  const { code } = await minify(outputFiles[0].text);
  const script = bench.api.serve(code, { 'content-type': 'text/javascript' });
  const page = bench.api.serve(`<script src="${script}"></script>`, { 'content-type': 'text/html' });
  const kernel = bench.api.serve(readKernel(), { 'content-type': 'application/wasm' });

  const times = await withHeadlessBrowser(async (browser) => {
    const { session, navigate } = await openTab(browser);
    await session.send('Page.enable');
    const loaded = new Promise((resolve) => session.on('Page.loadEventFired', resolve));
    await navigate(page);
    await loaded;
    await evaluate(session, (...urls) => globalThis.parsers.fetch(...urls), bench.url(shape, bytes), kernel);
    const done = [];
    while (done.length < bench.runs(parser === 'json-bigint' ? 1 : 5)) {
      await session.send('HeapProfiler.collectGarbage');
      done.push(
        await evaluate(session, (...args) => globalThis.parsers.time(...args), parser, shape === 'lines'),
      );
    }
    return done;
  });
  const time = median(times);
  const label = `${parser}: ${bench.label(shape, bytes)}`;
  bench.once(label, () => bench.report.figure(label, `${formatTime(time)} (n = ${times.length})`));
  return time;
}
