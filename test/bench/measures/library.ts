import { createRequest } from '../../../core/http/request';
import { createCollection, createFolder, createSavedRequest } from '../../../core/saved/collection';
import { evaluate, openTab } from '../../../scripts/browser/tab';
import { formatTime, median } from '../support/report';

export const about = 'Opening and filtering a history of 500 and a collection of 5,000 requests';

const sampleRequest = (at) =>
  createRequest({
    method: ['GET', 'POST', 'PUT', 'DELETE'][at % 4],
    url: `https://shop.example/v2/orders/${at}/items?page=${at % 9}`,
    headers: Array.from({ length: 6 }, (_, n) => ({
      name: `X-Header-${n}`,
      value: `value-${at}`,
      enabled: true,
    })),
    body: { kind: 'json', text: JSON.stringify({ order: at, note: 'x'.repeat(1000) }) },
  });

function sampleLibrary() {
  const requests = Array.from({ length: 5000 }, (_, at) =>
    createSavedRequest(`Order ${at}`, sampleRequest(at)),
  );
  const folders = Array.from({ length: 25 }, (_, at) =>
    createFolder(`Folder ${at}`, requests.splice(0, 100)),
  );
  const head = { status: 200, reason: 'OK', headers: [], sentHeaders: [], hops: [], firstByteMs: 20 };
  const history = Array.from({ length: 500 }, (_, at) => {
    const request = sampleRequest(at);
    const response = { ...head, method: request.method, url: request.url };
    return {
      id: `entry-${at}`,
      exchange: { startedAt: Date.now() - at * 1000, request, response, totalMs: 30 },
    };
  });
  return { collections: [createCollection('Shop', [...folders, ...requests])], environments: [], history };
}

async function store(additions) {
  const input = [URL.createObjectURL(new Blob([JSON.stringify(additions)]))];
  const reply = await chrome.runtime.sendMessage({ channel: 'library', call: 'add', input });
  if (!reply.ok) throw new Error(reply.error);
}

/** Runs in the page: shows a section, types a filter a key at a time, then clears it. */
async function openAndFilter(section, filter, lastMatch) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const rows = () => [
    ...document.querySelectorAll(`[aria-label=${section}] :is([role=option], [role=treeitem])`),
  ];
  const tab = () => [...document.querySelectorAll('[role=tab]')].find((tab) => tab.textContent === section);
  while (!tab()) await frame();
  tab().click();
  while (rows().length < 20) await frame();
  const field = document.querySelector('[type=search]');
  const type = async (text) => {
    field.value = text;
    field.dispatchEvent(new Event('input'));
    await frame();
  };
  for (let length = 1; length <= filter.length; length++) await type(filter.slice(0, length));
  if (!rows().at(-1).textContent.includes(lastMatch))
    throw new Error(`The filter did not find ${lastMatch}.`);
  await type('');
}

/** The longest task on the page's thread, from the navigation to the end of `use`. */
async function longestTask(browser, url, use) {
  const events = [];
  const { session, navigate, close } = await openTab(browser);
  const next = (event) => new Promise((resolve) => session.on(event, resolve));
  session.on('Tracing.dataCollected', ({ value }) => events.push(...value));
  await session.send('Page.enable');
  await session.send('Tracing.start', {
    traceConfig: { includedCategories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'] },
  });
  await Promise.all([next('Page.loadEventFired'), navigate(url)]);
  await use(session);
  await evaluate(session, () => void performance.mark('workbench-thread'));
  await Promise.all([next('Tracing.tracingComplete'), session.send('Tracing.end')]);
  await close();
  const page = events.find(({ name }) => name === 'workbench-thread');
  const tasks = events.filter(
    ({ name, pid, tid }) => name === 'RunTask' && pid === page.pid && tid === page.tid,
  );
  if (tasks.length === 0) throw new Error('The trace shows no task of the page.');
  return Math.max(...tasks.map(({ dur = 0 }) => dur / 1000));
}

const CASES = [
  ['History of 500', 'History', 'orders/499/', '/499/'],
  ['Collection of 5,000', 'Collections', 'order 4999', 'Order 4999'],
];

export function measure(bench) {
  return bench.withBrowser(bench.ours, async ({ browser, origin }) => {
    const url = `${origin}/workbench.html`;
    await longestTask(browser, url, (session) => evaluate(session, store, sampleLibrary()));
    for (const [label, ...steps] of CASES) {
      const longest = [];
      while (longest.length < bench.runs(5))
        longest.push(
          await longestTask(browser, url, (session) => evaluate(session, openAndFilter, ...steps)),
        );
      const basis = `median of ${longest.length} traces; worst ${formatTime(Math.max(...longest))}`;
      bench.report.target(
        `${label}, open and filter: longest task`,
        median(longest),
        { atMost: 50, unit: ' ms' },
        basis,
      );
    }
  });
}
