import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { launchExtension } from '../support/extension';
import { drive } from '../workbench/workbench';
import { findDifferences } from './compare';
import { BEYOND_NEWMAN, BODY_WITH_GET, hasBodyWithGet, withBrowsersUrl } from './exceptions';
import { copyToLoopback, findCollections } from './loopback-copy';
import { runNewman } from './run-newman';
import { runWorkbench } from './run-workbench';
import { startStandIn } from './stand-in';

const { CONFORMANCE_DIR, POSTMAN_DIR = CONFORMANCE_DIR && path.join(CONFORMANCE_DIR, 'postman') } =
  process.env;
/** Runs of newman that show which values are random. */
const MOST_REPEATS = 2;

describe('a Postman collection runs as in newman', function () {
  if (!POSTMAN_DIR) return it('is skipped, because CONFORMANCE_DIR is not set');
  this.timeout(180_000);
  let standIn, newmans, extension, page;

  before(async () => {
    standIn = await startStandIn();
    // One of its own lets newman run at the same time.
    newmans = await startStandIn({ posesAs: standIn.origin, refuses: hasBodyWithGet });
    const { host } = new URL(standIn.origin);
    extension = await launchExtension({
      args: [`--host-resolver-rules=MAP ${host} ${host}, MAP * ~NOTFOUND`, '--no-proxy-server'],
    });
    page = await extension.context.newPage();
  });
  after(() => Promise.all([extension?.context.close(), standIn.close(), newmans.close()]));

  async function askNewman(copy) {
    const tests = await runNewman(copy, newmans);
    const all = newmans.take();
    const received = all
      .filter((request) => !hasBodyWithGet(request))
      .map((request) => withBrowsersUrl(request, standIn.origin));
    return { tests, received, refused: all.length - received.length };
  }

  async function askWorkbench(copy) {
    await page.goto(`${extension.extensionOrigin}/manifest.json`);
    await page.evaluate(
      () => new Promise((resolve) => (indexedDB.deleteDatabase('verbatim-json').onsuccess = resolve)),
    );
    await extension.context.clearCookies();
    standIn.take();
    await page.goto(`${extension.extensionOrigin}/workbench.html#collections`);
    return { ...(await runWorkbench(drive(page), copy)), received: standIn.take() };
  }

  for (const { name, file } of findCollections(POSTMAN_DIR)) {
    it(name, async () => {
      const copy = copyToLoopback(file, standIn.origin);
      const asked = [askNewman(copy), askWorkbench(copy)];
      try {
        const [theirs, ours] = await Promise.all(asked);
        expect(theirs.received.length + theirs.refused, 'requests from newman').to.be.above(0);
        if (BEYOND_NEWMAN[name]) return BEYOND_NEWMAN[name](ours, theirs);

        const again = [];
        let differences = findDifferences(ours, theirs);
        while (differences.length > 0 && again.length < MOST_REPEATS) {
          again.push(await askNewman(copy));
          differences = findDifferences(ours, theirs, again);
        }
        if (differences.length > 0) throw new Error(['', ...differences, ...ours.unsent].join('\n--- '));
        expect(ours.unsent.filter((reason) => BODY_WITH_GET.test(reason))).to.have.length(theirs.refused);
      } finally {
        await Promise.allSettled(asked);
        rmSync(copy.folder, { recursive: true });
      }
    });
  }
});
