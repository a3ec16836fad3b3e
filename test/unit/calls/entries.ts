const pairs = (headers) => Object.entries(headers).map(([name, value]) => ({ name, value: String(value) }));

/** An entry as Chromium's DevTools gives it. */
export function entryOf({
  url = 'https://app.test/api/orders',
  method = 'GET',
  at = 1000,
  type = 'fetch',
  sent = { Host: 'app.test' },
  payload = undefined,
  status = 200,
  headers = { 'content-type': 'application/json' },
  body = '{}',
  size = Buffer.byteLength(body ?? ''),
  error = null,
} = {}) {
  return {
    startedDateTime: new Date(at).toISOString(),
    time: 12,
    timings: { receive: 2 },
    _resourceType: type,
    request: { method, url, headers: pairs(sent), postData: payload && { text: payload } },
    response: { status, statusText: '', headers: pairs(headers), content: { size }, _error: error },
  };
}

/** Tells a log of a call, and waits until it has the body. `body: null` is one that the browser does not hold. */
export async function addCall(log, call = {}) {
  const { body = '{}', isBase64 = false } = call;
  const known = new Set(log.summaries().map(({ id }) => id));
  log.add(entryOf(call), async () => (body === null ? undefined : { text: body, isBase64 }));
  const added = log.summaries().find(({ id }) => !known.has(id));
  return added && log.read(added.id);
}
