// Where the workbench cannot do as newman does. docs/scripts.md lists each of these with its reason.
import { createHmac } from 'node:crypto';
import { expect } from 'chai';

/** The workbench does not send it. newman's stand-in hangs up on it, so that both go on without a response. */
export const hasBodyWithGet = ({ method, body }) => /^(GET|HEAD)$/.test(method) && body.length > 0;
export const BODY_WITH_GET = /A browser cannot send a body with (GET|HEAD)/;

/** Chromium encodes two more marks in a path than Node does. */
function respell(text) {
  const { origin, pathname, href } = new URL(text);
  return origin + pathname.replace(/[|^]/g, encodeURIComponent) + href.slice((origin + pathname).length);
}

/** A request of newman's, with its URL as the browser's parser leaves it. */
export function withBrowsersUrl({ target, headers, ...rest }, origin) {
  const referer = headers.referer?.startsWith(`${origin}/`) && { referer: respell(headers.referer) };
  return {
    ...rest,
    target: respell(origin + target).slice(origin.length),
    headers: { ...headers, ...referer },
  };
}

/** Collections whose scripts need a newer sandbox than newman has. What they should send is checked instead. */
export const BEYOND_NEWMAN = {
  'published/binance/convert'(ours, theirs) {
    expect(theirs.tests[0].detail).to.contain('await is only valid in async functions');
    expect(ours.tests).to.deep.equal([]);
    const routes = ({ received }) =>
      received.map(({ method, target }) => `${method} ${target.split('?')[0]}`);
    expect(routes(ours), ours.unsent.join()).to.deep.equal(routes(theirs));
    for (const [at, { target, headers }] of ours.received.entries()) {
      expect(headers['x-mbx-apikey']).to.equal('api-key');
      if (!theirs.received[at].target.includes('signature=')) continue;
      const [, query, signature] = /\?(.*)&signature=(\w+)$/.exec(target);
      expect(signature).to.equal(createHmac('sha256', 'api-secret').update(query).digest('hex'));
    }
  },
};
