import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { launchExtension } from '../support/extension';
import { drive } from '../workbench/workbench';
import { findDifferences } from './compare';
import { EXCEPTIONS } from './exceptions';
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
  let standIn, extension;

  before(async () => {
    standIn = await startStandIn();
    const { host } = new URL(standIn.origin);
    extension = await launchExtension({
      args: [`--host-resolver-rules=MAP ${host} ${host}, MAP * ~NOTFOUND`, '--no-proxy-server'],
    });
  });
  afterEach(async () => {
    const page = await extension.open('manifest.json', {});
    await Promise.all(
      extension.context
        .pages()
        .slice(1, -1)
        .map((other) => other.close()),
    );
    await page.evaluate(
      () => new Promise((resolve) => (indexedDB.deleteDatabase('verbatim-json').onsuccess = resolve)),
    );
    await Promise.all([page.close(), extension.context.clearCookies()]);
  });
  after(() => Promise.all([extension?.context.close(), standIn.close()]));

  for (const { name, file } of findCollections(POSTMAN_DIR)) {
    it(name, async () => {
      const copy = copyToLoopback(file, standIn.origin);
      const askNewman = async () => ({
        tests: await runNewman(copy, standIn.port),
        received: standIn.take(),
      });
      try {
        standIn.take();
        const theirs = await askNewman();
        const workbench = drive(await extension.open('workbench.html'));
        const ours = { ...(await runWorkbench(workbench, copy)), received: standIn.take() };
        expect(theirs.received, 'what newman sent').not.to.have.length(0);

        const excused = EXCEPTIONS[name] ?? [];
        const unexcused = (differences) =>
          differences.filter((text) => !excused.some(({ pattern }) => pattern.test(text)));
        const again = [];
        let differences = findDifferences(ours, theirs);
        while (unexcused(differences).length > 0 && again.length < MOST_REPEATS) {
          again.push(await askNewman());
          differences = findDifferences(ours, theirs, again);
        }
        const left = unexcused(differences);
        if (left.length > 0) throw new Error(['', ...left, ...ours.unsent].join('\n--- '));
        for (const { pattern } of excused)
          expect(
            differences.some((text) => pattern.test(text)),
            `the exception ${pattern} is needed`,
          ).to.equal(true);
      } finally {
        rmSync(copy.folder, { recursive: true });
      }
    });
  }
});
