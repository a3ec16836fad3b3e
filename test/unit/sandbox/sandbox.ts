import { buildSync } from 'esbuild';
import giveBundle from 'postman-sandbox/.cache/bootcode.browser.js';
import type { ScriptAnswer, ScriptEntry, ScriptOrder, ScriptResponse } from '../../../core/messages/scripts';
import { SCRIPT_LIMITS, type ScriptLimits } from '../../../core/scripts/limits';
import { Sandbox } from '../../../worker/jobs/scripts/sandbox';

let sources: string[] | undefined;

export function startSandbox(limits: Partial<ScriptLimits> = {}) {
  if (!sources) {
    const entryPoints = ['worker/jobs/scripts/guest/sandbox-guest.script.ts'];
    const guest = buildSync({ entryPoints, bundle: true, write: false }).outputFiles[0]!.text;
    giveBundle((_, bundle) => (sources = [guest, bundle]));
  }
  return new Sandbox(Promise.resolve(sources!), { ...SCRIPT_LIMITS, ...limits });
}

export function responseOf(body: BlobPart, type = 'application/json'): ScriptResponse {
  const headers = [{ name: 'Content-Type', value: type }];
  return { status: 200, reason: 'OK', headers, totalMs: 5, body: new Blob([body]), cookies: [] };
}

export async function runIn(
  sandbox: Sandbox,
  code: string,
  more: Partial<ScriptOrder> = {},
  answer: ScriptAnswer = { response: responseOf('{"token":"t"}') },
) {
  const entries: ScriptEntry[] = [];
  const asked: unknown[] = [];
  const order: ScriptOrder = {
    phase: more.response ? 'test' : 'prerequest',
    code,
    owner: 'Orders',
    item: { id: 'id', path: ['Shop', 'Orders'] },
    iteration: 0,
    iterations: 1,
    scopes: { globals: [], collectionVariables: [], environment: [], _variables: [] },
    exact: [],
    data: {},
    request: { method: 'GET', url: 'http://127.0.0.1/orders' },
    cookies: [],
    ...more,
  };
  const outcome = await sandbox.run(order, {
    report: (entry) => entries.push(entry),
    send: async (request) => (asked.push(request), answer),
  });
  const logged = entries.flatMap((entry) => (entry.kind === 'log' ? entry.text : []));
  const faults = entries.flatMap((entry) => (entry.kind === 'error' ? entry.fault : []));
  return { ...outcome, entries, asked, logged, faults };
}
