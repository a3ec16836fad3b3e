// What the sandbox reports. A script can tamper with all of it, so none is taken on trust.
import * as v from 'valibot';
import {
  SCOPE_NAMES,
  type ScriptOrder,
  type ScriptOutcome,
  type VariableChange,
} from '../../../core/messages/scripts';

const errorSchema = v.object({
  name: v.optional(v.string()),
  message: v.string(),
  stack: v.optional(v.string()),
});

export function readError(thrown: unknown): { message: string; stack?: string } {
  if (!v.is(errorSchema, thrown))
    return { message: typeof thrown === 'string' ? thrown : JSON.stringify(thrown) };
  const { name = 'Error', message, stack } = thrown;
  return { message: /^(Assertion)?Error$/.test(name) ? message : `${name}: ${message}`, stack };
}

export const testsSchema = v.array(
  v.object({ name: v.string(), passed: v.boolean(), skipped: v.boolean(), error: v.optional(v.unknown()) }),
);

const scopeSchema = v.object({
  values: v.array(v.object({ key: v.optional(v.unknown()), value: v.optional(v.unknown(), null) })),
});
const executionSchema = v.object({
  ...v.entriesFromList(SCOPE_NAMES, scopeSchema),
  request: v.optional(v.unknown()),
  return: v.object({ nextRequest: v.optional(v.unknown()) }),
});

export function readExecution(reported: unknown, order: ScriptOrder): ScriptOutcome {
  const execution = v.parse(executionSchema, reported);
  const changes = SCOPE_NAMES.flatMap((scope): VariableChange[] => {
    const before = new Map(order.scopes[scope]);
    const after = new Map(execution[scope].values.map(({ key, value }) => [String(key), value]));
    const removed = [...before.keys()].filter((name) => !after.has(name));
    const set = [...after].filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(before.get(name)),
    );
    return [
      ...removed.map((name) => ({ scope, name })),
      ...set.map(([name, value]) => ({ scope, name, value })),
    ];
  });
  const { nextRequest } = execution.return;
  return {
    changes,
    request: order.phase === 'prerequest' ? execution.request : undefined,
    nextRequest:
      typeof nextRequest === 'string' || nextRequest === null || nextRequest === undefined
        ? nextRequest
        : JSON.stringify(nextRequest),
  };
}
