import { readFileSync } from 'node:fs';

/** Chromium logs each request of every page, frame and worker, and no name but these hosts resolves. */
export function netLogFlags(file, ...hosts) {
  const rules = [...hosts.map((host) => `MAP ${host} 127.0.0.1`), 'MAP * ~NOTFOUND', 'EXCLUDE 127.0.0.1'];
  return [`--log-net-log=${file}`, `--host-resolver-rules=${rules.join(', ')}`, '--no-proxy-server'];
}

/** The browser's own requests, such as update checks, come from no origin and load no page. */
const isBrowsersOwn = ({ initiator, request_type: type }) =>
  initiator === 'not an origin' && type === 'other';

/** "METHOD URL" for each request that may reach a server. The log is complete once the browser has closed. */
export function requestsIn(file) {
  const { constants, events } = JSON.parse(readFileSync(file, 'utf8'));
  return events
    .filter(({ type, params }) => type === constants.logEventTypes.URL_REQUEST_START_JOB && params?.url)
    .map(({ params }) => params)
    .filter(
      (request) => !isBrowsersOwn(request) && !(request.load_flags & constants.loadFlag.ONLY_FROM_CACHE),
    )
    .map(({ method, url }) => `${method} ${url.replace(/#.*/s, '')}`);
}
