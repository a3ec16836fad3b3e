let opening: Promise<void> | undefined;

async function openUnlessThere(): Promise<void> {
  if ((await chrome.runtime.getContexts({ contextTypes: ['OFFSCREEN_DOCUMENT'] })).length > 0) return;
  await chrome.offscreen.createDocument({
    url: 'offscreen.html',
    reasons: ['WORKERS'],
    justification: 'Indexes JSON for pages whose sandbox forbids workers.',
  });
}

/** An extension may have only one, so calls that overlap share the opening. */
export function openOffscreen(): Promise<void> {
  opening ??= openUnlessThere().finally(() => (opening = undefined));
  return opening;
}
