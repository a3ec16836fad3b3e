import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { readPostmanCollection } from '../../../core/import-export/postman/read-postman-collection';
import { Report } from '../../../core/import-export/reading/report';
import { evaluate, openTab } from '../../../scripts/browser/tab';
import { formatTime, median } from '../support/report';

export const about = 'A run of 100 requests with a test script each, against newman';

const REQUESTS = 100;
const NEWMAN = createRequire(import.meta.url).resolve('newman/bin/newman.js');

function sampleCollection(url) {
  const item = Array.from({ length: REQUESTS }, (_, at) => {
    const exec = [
      'pm.test("Status is 200", () => pm.response.to.have.status(200));',
      'const order = pm.response.json();',
      'pm.test("It has items", () => pm.expect(order.items).to.have.length(20));',
      `pm.collectionVariables.set("last", order.id + ${at});`,
    ];
    return {
      name: `Order ${at}`,
      request: { method: 'GET', url: `${url}?after={{last}}` },
      event: [{ listen: 'test', script: { exec } }],
    };
  });
  const schema = 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json';
  return { info: { name: 'Shop', schema }, item, variable: [{ key: 'last', value: '0' }] };
}

/** The whole command, and the run alone as newman's own report gives it. */
async function timeNewman(file) {
  const report = `${file}.report`;
  const start = performance.now();
  await promisify(execFile)(process.execPath, [
    NEWMAN,
    'run',
    file,
    '-r',
    'json',
    '--reporter-json-export',
    report,
  ]);
  const command = performance.now() - start;
  const { stats, timings } = JSON.parse(readFileSync(report, 'utf8')).run;
  if (stats.assertions.total !== 2 * REQUESTS) throw new Error('newman did not run every test.');
  return { command, alone: timings.completed - timings.started };
}

/** Runs in the workbench: from the click on Start run, with no sandbox loaded, to the finished report. */
async function timeRun(collection, tests) {
  const until = async (find) => {
    while (!find()) await new Promise((resolve) => setTimeout(resolve, 10));
    return find();
  };
  const named = (selector, text) =>
    until(() => [...document.querySelectorAll(selector)].find((one) => one.textContent.startsWith(text)));
  const input = [
    URL.createObjectURL(
      new Blob([JSON.stringify({ collections: [collection], environments: [], history: [] })]),
    ),
  ];
  await chrome.runtime.sendMessage({ channel: 'library', call: 'add', input });
  (await named('[role=tab]', 'Collections')).click();
  (await until(() => document.querySelector('[role=treeitem]'))).dispatchEvent(
    new MouseEvent('contextmenu', { bubbles: true }),
  );
  (await named('[role=menuitem]', 'Run…')).click();
  const button = await named('button', 'Start run');
  const start = performance.now();
  button.click();
  const { textContent } = await named('.run-summary', 'Finished');
  if (!textContent.includes(`${tests} of ${tests} tests passed`)) throw new Error(textContent);
  return performance.now() - start;
}

export async function measure(bench) {
  const items = Array.from({ length: 20 }, (_, at) => ({ sku: `sku-${at}`, price: at + 0.5 }));
  const source = sampleCollection(bench.api.serve(JSON.stringify({ id: 7, items })));
  const [collection] = readPostmanCollection({ data: source }, new Report()).collections;
  const folder = mkdtempSync(path.join(tmpdir(), 'verbatim-bench-'));
  const file = path.join(folder, 'shop.json');
  writeFileSync(file, JSON.stringify(source));
  const runs = [];
  await bench
    .withBrowser(bench.ours, async ({ browser, origin }) => {
      while (runs.length < bench.runs(5)) {
        const { session, navigate, close } = await openTab(browser);
        await session.send('Page.enable');
        await Promise.all([
          new Promise((resolve) => session.on('Page.loadEventFired', resolve)),
          navigate(`${origin}/workbench.html`),
        ]);
        const ours = await evaluate(session, timeRun, { ...collection, scriptsAllowed: true }, 2 * REQUESTS);
        await close();
        runs.push({ ours, ...(await timeNewman(file)) });
      }
    })
    .finally(() => rmSync(folder, { recursive: true }));
  const [ours, command, alone] = ['ours', 'command', 'alone'].map((key) =>
    median(runs.map((run) => run[key])),
  );
  bench.report.target(
    `Run of ${REQUESTS} requests with scripts / newman run`,
    ours / command,
    { atMost: 1.5 },
    `${formatTime(ours)}; ${formatTime(command)}, of which ${formatTime(alone)} after its start`,
  );
}
