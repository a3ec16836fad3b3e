import * as v from 'valibot';
import { describeError } from '../../../core/describe-error';
import { decoderFor } from '../../../core/document/content-type';
import { formatBytes, formatCount } from '../../../core/format-quantity';
import { findHeader } from '../../../core/http/find-header';
import {
  SCOPE_NAMES,
  type ScriptEntry,
  type ScriptHost,
  type ScriptOrder,
  type ScriptOutcome,
  type ScriptResponse,
} from '../../../core/messages/scripts';
import type { ScriptLimits } from '../../../core/scripts/limits';
import { restoreDigits } from '../../../core/scripts/rounded-numbers';
import { consoleText } from './console-text';
import { Interpreter } from './interpreter';
import { readError, readExecution, testsSchema } from './read-execution';
import { lineOfError, lineOfStop } from './script-line';

interface Running {
  id: string;
  order: ScriptOrder;
  host: ScriptHost;
  end: (outcome: ScriptOutcome) => void;
  /** The texts that it could have copied a number from. */
  sources: string[];
  entries: number;
  requests: number;
  skipsRequest?: boolean;
}

/** They need Postman's own app or servers. */
const DISABLED_APIS = ['vault', 'datasets', 'execution.runRequest'];
const NO_COOKIE_JAR =
  "A script cannot reach the browser's cookies. pm.cookies has those that its responses set.";

/** Postman's sandbox. It runs one script at a time, and what one leaves in a global is there for the next. */
export class Sandbox {
  private readonly starting: Promise<Interpreter>;
  private interpreter?: Interpreter;
  private running?: Running;

  /** `sources` are our guest script and Postman's bundle. */
  constructor(
    sources: Promise<string[]>,
    private readonly limits: ScriptLimits,
  ) {
    this.starting = sources.then(async (texts) => {
      this.interpreter = await Interpreter.start(texts, limits, {
        event: (name, ...input) => this.hear(name, input),
        stopped: (reason, stack) => this.stopped(reason, stack),
      });
      this.interpreter.send(['initialize']);
      return this.interpreter;
    });
  }

  async run(order: ScriptOrder, host: ScriptHost): Promise<ScriptOutcome> {
    const interpreter = await this.starting;
    let end: Running['end'] = () => undefined;
    const ended = new Promise<ScriptOutcome>((resolve) => (end = resolve));
    const { code, phase, owner, item, data, request, cookies } = order;
    const id = crypto.randomUUID();
    const running = (this.running = {
      id,
      order,
      host,
      end,
      sources: [...order.exact],
      entries: 0,
      requests: 0,
    });
    const { totalSeconds } = this.limits;
    const timer = setTimeout(
      () => interpreter.stop(`it did not end within ${totalSeconds} s`),
      totalSeconds * 1000,
    );

    const { response, bytes } = order.response ? await this.open(order.response, running) : {};
    const scopes = SCOPE_NAMES.map((scope) => [
      scope,
      order.scopes[scope].map(([key, value]) => ({ key, value })),
    ]);
    const context = { ...(Object.fromEntries(scopes) as object), data, request, response, cookies };
    const options = {
      cursor: { iteration: order.iteration, cycles: order.iterations },
      legacy: { _itemId: item.id, _itemName: item.path.at(-1), _itemPath: item.path, _eventItemName: owner },
      disabledAPIs: DISABLED_APIS,
    };
    interpreter.renew();
    interpreter.send(['execute', id, { listen: phase, script: { exec: code } }, context, options], bytes);
    return ended.finally(() => clearTimeout(timer));
  }

  private async open(
    { status, reason, headers, totalMs, body }: ScriptResponse,
    { sources }: Running,
  ): Promise<{ response?: object; bytes?: ArrayBuffer }> {
    const { messageBytes } = this.limits;
    if (body.size > messageBytes) {
      this.interpreter?.stop(`a script cannot read a response of more than ${formatBytes(messageBytes)}`);
      return {};
    }
    const bytes = await body.arrayBuffer();
    const text = decoderFor(findHeader(headers, 'content-type') ?? '').decode(bytes);
    sources.push(text);
    const header = headers.map(({ name, value }) => ({ key: name, value }));
    return {
      response: { code: status, status: reason, header, responseTime: Math.round(totalMs), body: text },
      bytes,
    };
  }

  private hear(event: string, input: unknown[]): void {
    const { running } = this;
    if (!running) return;
    const [first, second, third, fourth] = input;
    switch (event.replace(running.id, '')) {
      case 'execution.console': {
        const text = second === 'clear' ? undefined : consoleText(String(third));
        return text === undefined
          ? undefined
          : this.report(running, { kind: 'log', level: String(second), text });
      }
      case 'execution.assertion.':
        for (const { name, passed, skipped, error } of v.parse(testsSchema, second))
          this.report(running, {
            kind: 'test',
            name,
            skipped,
            fault: passed ? undefined : faultOf(error, running),
          });
        return;
      case 'execution.error.':
        if (readError(second).message === 'InternalError: out of memory')
          return this.stopped(this.interpreter?.memoryLimit ?? '', readError(second).stack);
        return this.report(running, { kind: 'error', fault: faultOf(second, running) });
      case 'execution.skipRequest.':
        running.skipsRequest = true;
        return;
      case 'execution.cookies.':
        return this.interpreter?.send(['emit', event, first, NO_COOKIE_JAR]);
      case 'execution.request.':
        if (++running.requests <= this.limits.requests) return void this.fetch(running, third, fourth);
        return this.interpreter?.stop(`it asked for more than ${this.limits.requests} requests`);
      case 'execution.result.':
        return this.finish(running, second);
    }
  }

  private report(running: Running, entry: ScriptEntry): void {
    const { entries } = this.limits;
    if (running.skipsRequest) return;
    if (++running.entries <= entries) running.host.report(entry);
    else this.interpreter?.stop(`it made more than ${formatCount(entries)} tests and lines of output`);
  }

  private async fetch(running: Running, requestId: unknown, request: unknown): Promise<void> {
    const answer = await running.host.send(request);
    if (this.running !== running) return;
    if ('failure' in answer) {
      const error = { name: 'Error', message: answer.failure };
      return this.interpreter?.send(['emit', `execution.response.${running.id}`, requestId, error]);
    }
    const { response, bytes } = await this.open(answer.response, running);
    this.interpreter?.send(
      ['respond', running.id, requestId, response, { cookies: answer.response.cookies }],
      bytes,
    );
  }

  private finish(running: Running, execution: unknown): void {
    try {
      const outcome = readExecution(execution, running.order);
      const { changes, warnings } = restoreDigits(outcome.changes, running.sources);
      for (const text of warnings) running.host.report({ kind: 'warning', text });
      this.running = undefined;
      running.end({ ...outcome, changes, skipsRequest: running.skipsRequest });
    } catch (error) {
      this.stopped(`what it left cannot be read (${describeError(error)})`);
    }
  }

  private stopped(reason: string, stack?: string): void {
    const { running } = this;
    this.running = undefined;
    if (!running) return;
    const line = stack === undefined ? undefined : lineOfStop(running.order.code, stack);
    running.host.report({ kind: 'error', fault: { message: `Stopped: ${reason}.`, line } });
    running.end({ changes: [], wasStopped: true });
  }
}

function faultOf(thrown: unknown, { order }: Running): { message: string; line?: number } {
  const { message, stack } = readError(thrown);
  return { message, line: lineOfError(order.code, stack) };
}
