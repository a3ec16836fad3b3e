import type { Collection } from '../../../core/saved/collection';
import { HISTORY_LIMITS } from '../../../core/saved/history';
import {
  findRequest,
  nameOfScript,
  placeRequests,
  scriptsOf,
  type PlacedRequest,
} from '../../../core/scripts/placed-request';
import { findSetters, findSteering } from '../../../core/scripts/script-needs';
import { createExaminer } from '../checks/examiner';
import { Scopes } from '../scripts/scopes';
import { ScriptRunner } from '../scripts/script-runner';
import { runStep, warningLine, type StepResult } from './run-step';

export interface RunPlan {
  collection: Collection;
  /** The collection, or the folder in it that is run. */
  branchId: string;
  iterations: number;
  delayMs: number;
  /** One for each iteration. The last serves for any further ones. */
  rows: readonly Record<string, unknown>[];
}

/** Where a run is: an iteration, and a request in the order of the list. Both count from zero. */
export interface Position {
  iteration: number;
  at: number;
}

export interface RunResult extends StepResult, Position {
  placed: PlacedRequest;
  /** Missing after the last request of the run. */
  next?: Position;
}

function pause(milliseconds: number, stopped: AbortSignal): Promise<unknown> {
  const over = AbortSignal.any([stopped, AbortSignal.timeout(milliseconds)]);
  return new Promise((resolve) =>
    over.aborted ? resolve(undefined) : over.addEventListener('abort', resolve),
  );
}

/** As in Postman, a name that leads nowhere ends the iteration. */
function follow(steps: readonly PlacedRequest[], at: number, result: StepResult): number {
  const { nextRequest } = result;
  if (nextRequest === undefined) return at + 1;
  const found = nextRequest === null ? -1 : findRequest(steps, nextRequest);
  if (found < 0 && nextRequest !== null)
    result.lines = [
      ...result.lines,
      warningLine(`No request of this run is called "${nextRequest}", so the iteration ends here.`),
    ];
  return found < 0 ? steps.length : found;
}

/** Sends requests one after another, all in the environment that was active at the start. */
export async function* runSteps(plan: RunPlan, cancelled: AbortSignal): AsyncGenerator<RunResult> {
  const { collection, branchId, iterations, delayMs, rows } = plan;
  const all = placeRequests(collection);
  const steps = all.filter(({ ancestors }) => ancestors.some(({ id }) => id === branchId));
  const setters = collection.scriptsAllowed ? undefined : findSetters(all);
  const scopes = new Scopes(collection);
  const runner = new ScriptRunner();
  if (!setters && steps.some((placed) => scriptsOf(placed).length > 0)) runner.warmUp();
  const examine = createExaminer(cancelled);
  let keptBytes = 0;
  let position: Position | undefined = { iteration: 0, at: 0 };
  try {
    for (let placed; position && (placed = steps[position.at]);) {
      cancelled.throwIfAborted();
      const { iteration, at }: Position = position;
      scopes.data = rows[iteration] ?? rows.at(-1) ?? {};
      const result = await runStep(placed, {
        runner,
        scopes,
        iteration,
        iterations,
        cancelled,
        examine,
        setters,
      });
      const nextAt = follow(steps, at, result);
      if (nextAt < steps.length) position = { iteration, at: nextAt };
      else position = iteration + 1 < iterations ? { iteration: iteration + 1, at: 0 } : undefined;

      const size = result.body?.size ?? 0;
      const fits = size <= HISTORY_LIMITS.bodyBytes && keptBytes + size <= HISTORY_LIMITS.totalBytes;
      if (fits) keptBytes += size;
      yield {
        ...result,
        body: fits ? result.body : undefined,
        iteration,
        at,
        placed,
        next: position,
      };

      const steering = position && setters && findSteering(placed);
      if (steering)
        throw new Error(
          `The run stopped: the ${nameOfScript(steering)} chooses the next request, and scripts are off.`,
        );
      if (position && delayMs > 0) await pause(delayMs, cancelled);
    }
  } finally {
    runner.close();
    await scopes.settled();
  }
}
