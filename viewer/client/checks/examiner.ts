import type { Exchange } from '../../../core/http/exchange';
import type { Variables } from '../../../core/http/variables';
import type { Step } from '../../../core/saved/collection';
import type { StepReport } from '../../../core/saved/step-report';
import type { ExamineOrder } from '../../../core/messages/jobs';
import { startJobWorker } from '../../platform/extension';

/** Runs checks and captures, one response at a time, in a worker that lasts until `ended` aborts. */
export function createExaminer(
  ended: AbortSignal,
): (step: Step, exchange: Exchange, body: Blob | undefined, variables: Variables) => Promise<StepReport> {
  let worker: Worker | undefined;
  let abandon: ((reason: unknown) => void) | undefined;
  ended.addEventListener('abort', () => {
    worker?.terminate();
    abandon?.(ended.reason);
  });

  return async ({ checks, captures }, { response: head, totalMs = 0, failure }, body, variables) => {
    ended.throwIfAborted();
    if (!head || failure) {
      const names = captures.filter(({ enabled }) => enabled).map(({ variable }) => variable.trim());
      return {
        checks: [],
        captured: names.map((variable) => ({ variable, failure: 'No whole response came.' })),
      };
    }
    if (![...checks, ...captures].some(({ enabled }) => enabled)) return { checks: [], captured: [] };

    const order: ExamineOrder = {
      examination: { checks, captures, head, totalMs, variables },
      body: body ?? new Blob(),
    };
    const { promise, resolve, reject } = Promise.withResolvers<StepReport>();
    abandon = reject;
    worker ??= startJobWorker('examine.js');
    worker.onmessage = ({ data }: MessageEvent<StepReport>) => resolve(data);
    worker.onerror = () => reject(new Error('The checks could not be run. The response may be too large.'));
    worker.postMessage(order);
    return promise;
  };
}
