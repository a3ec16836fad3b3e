/**
 * Long work as a generator that yields, every few milliseconds, how far it is (0 to 1) if it knows.
 * The document worker runs it in slices and can drop it; tests and small inputs run it at once.
 */
export type Work<Result> = Generator<number | undefined, Result, undefined>;

export function runToEnd<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
