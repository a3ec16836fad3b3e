import { viewerInput } from './viewer-input';

/** Runs in the viewer. */
const showsWhole = (mark) =>
  document.querySelector('[role=tree]:not([aria-busy=true])')?.textContent.includes(mark);

/** Opens the tab's request editor. The returned function resends, and waits until a response of that size is shown. */
export async function startResending(bench, tab) {
  const input = viewerInput(tab);
  let sent = 0;
  let records;
  const url = bench.api.route(({ response }) => {
    response.writeHead(200, { 'content-type': 'application/json' }).write(`["response ${sent}.",`);
    response.end(records.subarray(1));
  });
  await input.click('button', 'Resend with edits');
  await input.fill('URL', url);

  return async (bytes) => {
    records = bench.document('records', bytes);
    sent++;
    await input.click('button', 'Send');
    await input.until(showsWhole, `response ${sent}.`);
  };
}
