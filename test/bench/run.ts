import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { describeError } from '../../core/describe-error';
import { startDemoApi } from '../../fixtures/demo-api';
import { withHeadlessBrowser } from '../../scripts/browser/show';
import { runProgram } from '../../scripts/run-program';
import { Bench } from './support/bench';
import { readOptions, usage } from './support/options';
import { formatTime, Report } from './support/report';

const MEASURES = new URL('measures/', import.meta.url);
const ARTIFACTS = new URL('../../artifacts/', import.meta.url);

/** Each file in measures/ exports `about` and `measure(bench)`. */
async function findMeasures() {
  const load = async (file) => [file.replace('.ts', ''), await import(new URL(file, MEASURES).href)];
  return new Map(await Promise.all(readdirSync(MEASURES).sort().map(load)));
}

async function describeMachine() {
  const { product } = await withHeadlessBrowser(({ session }) => session.send('Browser.getVersion'));
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${product}, headless, on ${availableParallelism()} cores of ${cpus()[0].model} with ${memory}`;
}

await runProgram(async () => {
  const measures = await findMeasures();
  const options = readOptions(process.argv.slice(2), [...measures.keys()]);
  if (options.help) return console.log(usage(measures));

  const machine = await describeMachine();
  const api = await startDemoApi();
  const report = new Report();
  const bench = new Bench(options, api, report);
  for (const name of options.measures) {
    console.error(`${name} (at ${formatTime(performance.now())})`);
    try {
      await measures.get(name).measure(bench);
    } catch (error) {
      report.failure(name, describeError(error));
      process.exitCode = 1;
    }
  }
  await api.close();

  const peers = options.peers.length > 0 ? '' : ' Targets that need a peer are left out: add --vs DIR.';
  const text = `${machine}. The run took ${formatTime(performance.now())}.${peers}\n\n${report.markdown()}\n`;
  mkdirSync(ARTIFACTS, { recursive: true });
  writeFileSync(new URL('bench.md', ARTIFACTS), text);
  process.stdout.write(`\n${text}`);
});
