import { promisify } from 'node:util';
import newman from 'newman';

/** Runs a collection in this process, and resolves with newman's record of each request. */
export async function runNewman(collection) {
  const { run } = await promisify(newman.run)({ collection });
  return run.executions;
}
