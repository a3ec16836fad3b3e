import { launchExtension } from '../../browser/support/extension';
import { drive } from '../../browser/workbench/workbench';
import { api, json, ref } from '../../unit/openapi/read-api';
import { MB, OWN_CAP } from '../support/bench';
import { formatTime } from '../support/report';

export const about = 'Importing an OpenAPI description of 10 MB, against one a tenth as large';

/** About 10 KB an operation, as in GitHub's description. */
function describeApi(bytes) {
  const [paths, schemas] = [{}, {}];
  for (let at = 0; at < bytes / 10_000; at++) {
    const fields = Array.from({ length: 60 }, (_, n) => [
      `field${n}`,
      { type: 'string', description: 'Words. '.repeat(17) },
    ]);
    schemas[`Thing${at}`] = { type: 'object', properties: Object.fromEntries(fields) };
    const body = json(ref(`Thing${at}`));
    paths[`/things${at}`] = {
      post: { tags: [`Tag ${at % 30}`], requestBody: body, responses: { 200: body } },
    };
  }
  return JSON.stringify(api(paths, { info: { title: `Of ${bytes}` }, components: { schemas } }));
}

async function timeImport(extension, url) {
  const bench = drive(await extension.open('workbench.html'));
  await bench.button('Import from a URL or text').click();
  await bench.field('URL or text').fill(url);
  await bench.page.evaluate(`window.longest = 0;
    new PerformanceObserver((list) => list.getEntries().forEach(({ duration }) => (longest = Math.max(longest, duration))))
      .observe({ type: 'longtask' })`);
  bench.page.setDefaultTimeout(OWN_CAP);
  const start = performance.now();
  await bench.button('Fetch').click();
  await bench.submit('Import');
  return { time: performance.now() - start, longest: await bench.page.evaluate('longest') };
}

export async function measure(bench) {
  const extension = await launchExtension();
  try {
    const runs = [];
    for (const bytes of [MB, 10 * MB])
      runs.push(await timeImport(extension, bench.api.serve(describeApi(bytes))));
    const [small, large] = runs;
    const basis = [large.time, small.time].map(formatTime).join('; ');
    bench.report.target('OpenAPI import, 10 MB / 1 MB', large.time / small.time, { atMost: 11 }, basis);
    bench.report.figure(
      'OpenAPI import, 10 MB: longest task of the page',
      large.longest ? formatTime(large.longest) : 'under 50 ms',
    );
  } finally {
    await extension.context.close();
  }
}
