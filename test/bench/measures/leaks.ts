import { KB, MB } from '../support/bench';
import { formatMemory, memoryGauge } from '../support/memory';
import { startResending } from '../support/resend';

export const about = 'Memory left behind by a replaced response, two hundred resends and twenty documents';

const RESENDS = 200;
const DOCUMENTS = 20;

/**
 * Reports what `work` leaves behind, as a share of the bytes that it shows. A leak of those bytes would be 1, and a
 * tenth is allowed for drift. `warmUp` comes first, so that code loaded once and the browser's pools do not count.
 */
async function reportLeft(bench, browser, label, bytes, { warmUp, work }) {
  const gauge = await memoryGauge(browser);
  await warmUp();
  const before = await gauge.settled();
  await work();
  const left = (await gauge.settled()) - before;
  const basis = `${formatMemory(left)}; ${formatMemory(bytes)}`;
  bench.report.target(`${label}: memory left / bytes shown`, left / bytes, { atMost: 0.1 }, basis);
}

function resends(bench) {
  return bench.withBrowser(bench.ours, async ({ browser, load }) => {
    const resend = await startResending(bench, (await load(bench.url('records', 10 * KB))).tab);
    const resendEach = async (sizes) => {
      for (const bytes of sizes) await resend(bytes);
    };
    await reportLeft(bench, browser, `${RESENDS} resends`, RESENDS * MB, {
      warmUp: () => resendEach(Array(20).fill(MB)),
      work: () => resendEach(Array(RESENDS).fill(MB)),
    });
    for (const bytes of bench.sizes(100 * MB)) {
      // The response before the latest is kept for the Changes view, so it takes two to replace one.
      await reportLeft(bench, browser, `Response replaced, ${bench.label('records', bytes)}`, bytes, {
        warmUp: () => resendEach([10 * KB, 10 * KB]),
        work: () => resendEach([bytes, 10 * KB, 10 * KB]),
      });
    }
  });
}

function documents(bench) {
  const bytes = 5 * MB;
  return bench.withBrowser(bench.ours, ({ browser, load }) => {
    async function openAndClose(size) {
      const tabs = [];
      while (tabs.length < DOCUMENTS) tabs.push((await load(bench.url('records', size))).tab);
      for (const tab of tabs) await tab.close();
    }
    return reportLeft(bench, browser, `${DOCUMENTS} documents opened and closed`, DOCUMENTS * bytes, {
      warmUp: () => openAndClose(10 * KB),
      work: () => openAndClose(bytes),
    });
  });
}

export async function measure(bench) {
  await resends(bench);
  await documents(bench);
}
