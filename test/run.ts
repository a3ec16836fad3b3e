// Runs the tests in two halves side by side. Each half is always the same files in the same order.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { createInterface } from 'node:readline';

const HALVES = [0, 1];
const ROOT = path.resolve(import.meta.dirname, '..');
const MOCHA = createRequire(import.meta.url).resolve('mocha/bin/mocha.js');

const files = ['test/unit', 'test/browser'].flatMap((folder) =>
  readdirSync(path.join(ROOT, folder), { recursive: true })
    .filter((name) => /\.test\.tsx?$/.test(name))
    .sort()
    .map((name) => path.join(folder, name)),
);

/** Shows results as they come, and keeps the report of failures for the end. */
async function runHalf(half) {
  const own = files.filter((_, at) => at % HALVES.length === half);
  const mocha = spawn(process.execPath, [MOCHA, ...own, ...process.argv.slice(2)], {
    cwd: ROOT,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(mocha, 'close');
  const report = [];
  for await (const line of createInterface(mocha.stdout)) {
    if (report.length > 0 || /^ +\d+ passing/.test(line)) report.push(line);
    else if (line) console.log(line);
  }
  const [code] = await closed;
  return { code, report };
}

const halves = await Promise.all(HALVES.map(runHalf));
const lines = halves.flatMap(({ report }) => report);
const total = (word) =>
  lines.reduce((sum, line) => sum + Number(new RegExp(`^  (\\d+) ${word}`).exec(line)?.[1] ?? 0), 0);

for (const { code, report } of halves) {
  if (code === 0) continue;
  console.log(report.join('\n') || 'Half of the tests ended without a report.');
  process.exitCode = 1;
}
if (total('pending') > 0) console.log(`${total('pending')} skipped`);
console.log(`${total('passing')} passed, ${total('failing')} failed`);
