// Runs folders of tests, each in a process of its own, and ends with one line that counts them all.
import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';

const MOCHA = createRequire(import.meta.url).resolve('mocha/bin/mocha.js');
const COUNT = /^(\d+) passed, (\d+) failed\n/m;
const FAILED_FILE = /^Failed: (.+), where (\d+) passed$/gm;
const FAILURES = /\d+ failing[^]*/;
/** Of a process that ended without a list of failures. */
const LAST_CHARACTERS = 2000;
/** Much of a browser test is waiting, so a second process has room even on two cores. */
const AT_ONCE = 2;

const TESTS = '*.test.{ts,tsx}';

/** The two large tiers are shared out by their folders. */
function partsOf(tier: string): string[] {
  if (tier === 'unit') return ['[a-i]*/**/', '[!a-i]*/**/', ''].map((part) => `test/unit/${part}${TESTS}`);
  if (tier !== 'browser') return [`test/${tier}/**/${TESTS}`];
  const folders = readdirSync('test/browser', { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && entry.name !== 'support',
  );
  return [...folders.map(({ name }) => `test/browser/${name}/**/${TESTS}`), `test/browser/${TESTS}`];
}

const waiting = process.argv.slice(2).flatMap(partsOf);
const total = { passed: 0, failed: 0, skipped: 0 };
/** Said again at the end, since that is all that some logs keep. */
const troubles = { retries: [] as string[], failures: [] as string[] };

/**
 * Two browsers on two cores can lose a click, so a file of browser tests that fails is run once more. It gets a
 * process of its own: in the same browser, the second try would meet what the first left behind.
 */
async function run(pattern: string, mayTryAgain = /^test\/(browser|firefox)\//.test(pattern)): Promise<void> {
  const startedAt = Date.now();
  const child = spawn(process.execPath, [MOCHA, pattern], { stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  const code = await new Promise((resolve) => child.on('close', resolve));
  const [, passed = 0, failed = 0] = COUNT.exec(output) ?? [];
  total.skipped += Number(/^(\d+) skipped$/m.exec(output)?.[1] ?? 0);
  total.passed += Number(passed);
  const heading = `\n# ${pattern.replace(/\/\*.*/, '')}, ${Math.round((Date.now() - startedAt) / 1000)} s`;
  const report = output.replace(COUNT, '');
  process.stdout.write(heading + report);
  if (code === 0) return;

  const trouble = `${heading}\n${FAILURES.exec(report)?.[0] ?? report.slice(-LAST_CHARACTERS)}`;
  const failedFiles = mayTryAgain ? [...report.matchAll(FAILED_FILE)] : [];
  if (failedFiles.length === 0) {
    // A process that ends badly before it counts is a failure too.
    total.failed += Math.max(Number(failed), 1);
    troubles.failures.push(trouble);
    return;
  }
  troubles.retries.push(`\nTried again:${trouble}`);
  for (const [, file = '', passedThere] of failedFiles) {
    total.passed -= Number(passedThere);
    await run(file, false);
  }
}

async function runInTurn(): Promise<void> {
  for (let pattern = waiting.shift(); pattern; pattern = waiting.shift()) await run(pattern);
}

await Promise.all(Array.from({ length: AT_ONCE }, runInTurn));
for (const trouble of [...troubles.retries, ...troubles.failures]) console.log(trouble);
if (total.skipped > 0) console.log(`${total.skipped} skipped; the reasons are above`);
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = Number(total.failed > 0);
