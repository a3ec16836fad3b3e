import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { generateChunks } from '../../../fixtures/generate';
import { evaluate } from '../../../scripts/browser/tab';
import { eventually } from '../../browser/support/eventually';
import { dropFile } from '../support/bare-worker';
import { MB, OWN_CAP } from '../support/bench';
import { formatTime } from '../support/report';
import { viewerInput } from '../support/viewer-input';

export const about = 'Whether 500 MB opens by URL, and 1 GB as a file';

/** The document has opened if the End key reaches its last record. */
async function reportOpened(bench, label, tab, lastChunk, time) {
  const lastId = [...lastChunk.toString().matchAll(/"id":(\d+)/g)].at(-1)[1];
  const input = viewerInput(tab);
  await evaluate(tab.viewer(), () => document.querySelector('[role=tree]').focus());
  await input.press('End');
  await input.until((id) => document.querySelector('[role=tree]').textContent.includes(id), lastId);
  bench.report.target(
    `${label}: last record reached`,
    1,
    { atLeast: 1, unit: '' },
    `indexed in ${formatTime(time)}`,
  );
}

function openByUrl(bench, bytes) {
  return bench.withBrowser(bench.ours, async ({ load }) => {
    const { tab, whole } = await load(bench.url('records', bytes));
    const end = bench.document('records', bytes).subarray(-2000);
    await reportOpened(bench, `By URL, ${bench.label('records', bytes)}`, tab, end, whole);
  });
}

async function openAsFile(bench, bytes, file) {
  let end = Buffer.alloc(0);
  function* chunks() {
    for (const chunk of generateChunks('records', bytes)) {
      end = Buffer.concat([end, chunk.subarray(-2000)]).subarray(-2000);
      yield chunk;
    }
  }
  await writeFile(file, chunks());

  await bench.withBrowser(bench.ours, async ({ open, origin }) => {
    const tab = await open(`${origin}/workbench.html`);
    await eventually(() => evaluate(tab.session, () => document.querySelector('[role=tab]').id));
    const start = performance.now();
    await dropFile(tab, file);
    if ((await tab.timeTo('whole', OWN_CAP)) === Infinity) throw new Error('The file did not open.');
    await reportOpened(
      bench,
      `As a file, ${bench.label('records', bytes)}`,
      tab,
      end,
      performance.now() - start,
    );
  });
}

export async function measure(bench) {
  for (const bytes of bench.sizes(500 * MB)) await openByUrl(bench, bytes);
  const folder = await mkdtemp(path.join(tmpdir(), 'verbatim-json-'));
  try {
    for (const bytes of bench.sizes(1000 * MB))
      await openAsFile(bench, bytes, path.join(folder, 'records.json'));
  } finally {
    await rm(folder, { recursive: true });
  }
}
