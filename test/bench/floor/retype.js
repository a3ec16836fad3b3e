const retype = {
  id: 1,
  condition: {
    resourceTypes: ['main_frame'],
    responseHeaders: [{ header: 'content-type', values: ['application/json*', 'application/x-ndjson*'] }],
  },
  action: {
    type: 'modifyHeaders',
    responseHeaders: [
      { header: 'content-type', operation: 'set', value: 'text/plain; charset=utf-8' },
      { header: 'x-content-type-options', operation: 'set', value: 'nosniff' },
    ],
  },
};

chrome.runtime.onInstalled.addListener(async () => {
  await chrome.declarativeNetRequest.updateSessionRules({ addRules: [retype] });
  await chrome.storage.session.set({ installed: true });
});
