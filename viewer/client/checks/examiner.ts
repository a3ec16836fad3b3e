import type { Exchange } from '../../../core/http/exchange';
import type { Variables } from '../../../core/http/variables';
import type { Step } from '../../../core/saved/collection';
import type { StepReport } from '../../../core/saved/step-report';
import { API_SCHEMAS, fromRecord } from '../../../core/saved/stored-api';
import type { ExamineOrder } from '../../../core/messages/jobs';
import { startJobWorker } from '../../platform/extension';
import { beginReading } from '../saved/read-library';

async function readSchemas(apiId: string): Promise<string | undefined> {
  const record = await (await beginReading()).objectStore('records').get([API_SCHEMAS.kind, apiId]);
  return fromRecord(API_SCHEMAS, record)?.json;
}

/** Runs checks and captures, one response at a time, in a worker that lasts until `ended` aborts. */
export function createExaminer(
  ended: AbortSignal,
): (step: Step, exchange: Exchange, body: Blob | undefined, variables: Variables) => Promise<StepReport> {
  let worker: Worker | undefined;
  /** The APIs whose schemas the worker has. */
  const given = new Set<string>();
  let abandon: ((reason: unknown) => void) | undefined;
  ended.addEventListener('abort', () => {
    worker?.terminate();
    abandon?.(ended.reason);
  });

  return async (
    { checks, captures, operation },
    { response: head, totalMs = 0, failure },
    body,
    variables,
  ) => {
    ended.throwIfAborted();
    if (!head || failure) {
      const names = captures.filter(({ enabled }) => enabled).map(({ variable }) => variable.trim());
      return {
        checks: [],
        captured: names.map((variable) => ({ variable, failure: 'No whole response came.' })),
      };
    }
    if (!operation && ![...checks, ...captures].some(({ enabled }) => enabled))
      return { checks: [], captured: [] };

    const order: ExamineOrder = {
      examination: { checks, captures, head, totalMs, variables },
      body: body ?? new Blob(),
      operation: operation && {
        ...operation,
        json: given.has(operation.apiId) ? undefined : await readSchemas(operation.apiId),
      },
    };
    if (operation) given.add(operation.apiId);
    ended.throwIfAborted();
    const { promise, resolve, reject } = Promise.withResolvers<StepReport>();
    abandon = reject;
    worker ??= startJobWorker('examine.js');
    worker.onmessage = ({ data }: MessageEvent<StepReport>) => resolve(data);
    worker.onerror = () => reject(new Error('The checks could not be run. The response may be too large.'));
    worker.postMessage(order);
    return promise;
  };
}
