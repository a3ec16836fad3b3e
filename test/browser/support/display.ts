import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

/** Skips a test, or from a `before` hook its suite, and says which program it lacks. */
export function skipWithout(test, ...programs) {
  const missing = programs.filter((program) => spawnSync(program, ['--help']).error);
  if (missing.length === 0) return;
  console.log(`    Skipped, since ${missing.join(' and ')} could not be found:`);
  test.skip();
}

/** An X display with no screen. */
export async function startDisplay() {
  const options = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x900x24'];
  const server = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data');
  return { env: { ...process.env, DISPLAY: `:${String(number).trim()}` }, close: () => server.kill() };
}
