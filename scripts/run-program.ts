import { describeError } from '../core/describe-error';

/** Runs a command-line program, and reports its failure in words instead of a stack trace. */
export async function runProgram(main: () => void | Promise<void>): Promise<void> {
  try {
    await main();
  } catch (error) {
    console.error(describeError(error));
    process.exitCode = 1;
  }
}
