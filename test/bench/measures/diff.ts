import { MB } from '../support/bench';
import { parseTime } from '../support/parse-times';
import { formatTime, median } from '../support/report';
import { viewerInput } from '../support/viewer-input';

export const about = 'From the Changes tab to its list after a resend, against JSON.parse';

const showsResent = () =>
  document.querySelector('[role=tree]:not([aria-busy=true])')?.textContent.includes('resent');
const listsBoth = () => document.querySelectorAll('.change').length === 2;

export async function measure(bench) {
  for (const bytes of bench.sizes(100 * MB)) {
    const records = bench.document('records', bytes);
    // An insertion at each end, so that all items have to be aligned.
    const resent = Buffer.concat([
      Buffer.from('["resent",'),
      records.subarray(1, records.lastIndexOf(']')),
      Buffer.from(',0]'),
    ]);
    const timeOnce = () =>
      bench.withBrowser(bench.ours, async ({ load }) => {
        const input = viewerInput((await load(bench.url('records', bytes))).tab);
        await input.click('button', 'Resend with edits');
        await input.fill('URL', bench.api.serve(resent));
        await input.click('button', 'Send');
        await input.until(showsResent);
        const start = performance.now();
        await input.click('[role=tab]', 'Changes');
        await input.until(listsBoth);
        return performance.now() - start;
      });
    const times = [];
    while (times.length < bench.runs(3)) times.push(await timeOnce());
    const time = median(times);
    const parse = await parseTime(bench, 'JSON.parse', 'records', bytes);
    bench.report.target(
      `Changes, ${bench.label('records', bytes)}: listed / JSON.parse`,
      time / parse,
      { atMost: 2 },
      [time, parse].map(formatTime).join('; '),
    );
  }
}
