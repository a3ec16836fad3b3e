import { awaitInstall } from '../../../scripts/browser/await-install';
import { loadExtension } from '../../../scripts/browser/launch-browser';
import { withHeadlessBrowser } from '../../../scripts/browser/show';
import { evaluate, openTab } from '../../../scripts/browser/tab';
import { ruleOf } from '../../unit/rules/rule-of';
import { formatTime, median } from '../support/report';

export const about = 'What site rules add to a call that matches none of them';

const RULE_COUNT = 60;
const CALLS_A_ROUND = 150;
const CALLERS = ['viaFetch', 'viaXhr'];

const ACTIONS = [
  {
    kind: 'headers',
    pageLoads: false,
    changes: [{ of: 'request', operation: 'set', name: 'X-A', value: 'a' }],
  },
  { kind: 'block' },
  { kind: 'mock', status: 200, headers: [], body: '{}' },
];

async function openLoaded(browser, url) {
  const { session, navigate, close } = await openTab(browser);
  await session.send('Page.enable');
  await Promise.all([new Promise((resolve) => session.on('Page.loadEventFired', resolve)), navigate(url)]);
  return { session, close };
}

/** Runs in the app. Gives the mean time of a whole call, from its start to the end of its body. */
async function timeCalls(caller, count) {
  const started = performance.now();
  for (let made = 0; made < count; made++) await globalThis[caller]('/app/api/orders');
  return (performance.now() - started) / count;
}

/** Runs in the app, which makes a call from the last line of its page. Gives how long after that line it left. */
async function timeFirstCall() {
  while (!document.querySelector('pre').textContent) await new Promise((resolve) => setTimeout(resolve, 5));
  const [made] = performance.getEntriesByName('first call');
  const [call] = performance.getEntriesByName(`${location.origin}/app/api/orders`);
  return call.startTime - made.startTime;
}

export async function measure(bench) {
  const origins = [bench.api.origin];
  const rules = Array.from({ length: RULE_COUNT }, (_, at) =>
    ruleOf({ ...ACTIONS[at % ACTIONS.length], origins, pattern: `/app/*/other-${at}/*` }),
  );
  const rounds = await withHeadlessBrowser(async (browser) => {
    const origin = await loadExtension(browser.session, bench.ours.folder);
    await awaitInstall(browser, origin);
    const { session: workbench } = await openLoaded(browser, `${origin}/workbench.html`);
    const { session: app } = await openLoaded(browser, `${bench.api.origin}/app`);
    const ask = (call, ...input) =>
      evaluate(workbench, (message) => chrome.runtime.sendMessage(message), {
        channel: 'rules',
        call,
        input,
      });
    await ask('addProfile', { id: 'bench', name: 'Bench', enabled: false, rules });

    async function timeWith(enabled) {
      await ask('changeProfile', 'bench', { enabled });
      const mocked = await evaluate(app, async () => (await fetch('/app/api/other-2/a')).ok);
      if (mocked !== enabled) throw new Error(`The rules did not switch ${enabled ? 'on' : 'off'}.`);
      const fresh = await openLoaded(browser, `${bench.api.origin}/app`);
      const times = { firstCall: await evaluate(fresh.session, timeFirstCall) };
      await fresh.close();
      for (const caller of CALLERS) times[caller] = await evaluate(app, timeCalls, caller, CALLS_A_ROUND);
      return times;
    }
    await timeWith(true);
    const done = [];
    while (done.length < bench.runs(7)) done.push({ off: await timeWith(false), on: await timeWith(true) });
    return done;
  });

  const firstCall = median(rounds.map(({ on, off }) => on.firstCall - off.firstCall));
  bench.report.figure('Site rules: wait of a call made as the page loads', formatTime(firstCall));
  for (const caller of CALLERS) {
    const [off, on] = ['off', 'on'].map((state) =>
      formatTime(median(rounds.map((round) => round[state][caller]))),
    );
    bench.report.target(
      `Site rules: added to an unmatched ${caller === 'viaFetch' ? 'fetch' : 'XHR'}`,
      median(rounds.map((round) => round.on[caller] - round.off[caller])),
      { below: 1, unit: ' ms' },
      `${off} off, ${on} with ${RULE_COUNT} rules`,
    );
  }
}
