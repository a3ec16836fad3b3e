import engine from '@jitl/quickjs-wasmfile-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
} from 'quickjs-emscripten-core';
import { describeError } from '../../../core/describe-error';
import { formatBytes } from '../../../core/format-quantity';
import type { ScriptLimits } from '../../../core/scripts/limits';
import { createWebServices, type HostCalls } from './web-services';

const PAGE_BYTES = 65_536;
const FIRST_PAGES = 512;
const JOBS_AT_ONCE = 100;
/** Less than the browser gives WebAssembly, so that endless recursion is the script's error and not the worker's. */
const STACK_BYTES = 200_000;

export interface InterpreterEvents {
  /** The sandbox has dispatched something. */
  event(name: string, ...input: unknown[]): void;
  /** The interpreter is of no further use. `stack` says where the script was, if that is known. */
  stopped(reason: string, stack?: string): void;
}

/** QuickJS, with timers and the limits on time and memory. Code in it reaches nothing but `calls`. */
export class Interpreter {
  private receive?: QuickJSHandle;
  private readonly due: { message: unknown[]; body?: ArrayBuffer }[] = [];
  private readonly timers = new Set<ReturnType<typeof setTimeout>>();
  private isBusy = false;
  private deadline = Infinity;
  private spareMs = Infinity;
  private isStopped = false;

  private readonly calls: HostCalls = {
    ...createWebServices((...values) => this.send(['answer', ...values])),
    event: (name: string, ...input: unknown[]) => this.events.event(name, ...input),
    stop: (reason: string) => this.stop(reason),
    setTimer: (id: number, delay: number) => {
      if (delay <= 0) return this.send(['answer', id]);
      this.timers.add(setTimeout(() => this.send(['answer', id]), delay));
    },
  };

  static async start(
    sources: readonly string[],
    limits: ScriptLimits,
    events: InterpreterEvents,
  ): Promise<Interpreter> {
    // QuickJS's own limit cannot see the size of a block in WebAssembly.
    const wasmMemory = new WebAssembly.Memory({
      initial: FIRST_PAGES,
      maximum: Math.ceil(limits.memoryBytes / PAGE_BYTES),
    });
    const module = await newQuickJSWASMModuleFromVariant(newVariant(engine, { wasmMemory }));
    return new Interpreter(module.newContext(), wasmMemory, sources, limits, events);
  }

  private constructor(
    private readonly context: QuickJSContext,
    private readonly memory: WebAssembly.Memory,
    sources: readonly string[],
    private readonly limits: ScriptLimits,
    private readonly events: InterpreterEvents,
  ) {
    const host = context.newFunction('host', (call) =>
      context.newString(this.answer(context.getString(call))),
    );
    context.setProp(context.global, '__host', host);
    context.runtime.setMaxStackSize(STACK_BYTES);
    for (const source of sources) {
      context.unwrapResult(context.evalCode(source, 'sandbox', { type: 'global' })).dispose();
      this.receive ??= context.getProp(context.global, '__receive');
    }
    context.runtime.setInterruptHandler(() => this.isOverLimit());
  }

  get memoryLimit(): string {
    return `it needed more than ${formatBytes(this.limits.memoryBytes)} of memory`;
  }

  /** Gives the next script its time, and drops the timers of the last. */
  renew(): void {
    this.timers.forEach(clearTimeout);
    this.timers.clear();
    this.spareMs = this.limits.computeSeconds * 1000;
  }

  /** Runs the code that waits for `message`, and all that follows from it at once. */
  send(message: unknown[], body?: ArrayBuffer): void {
    this.due.push({ message, body });
    if (this.isBusy) return;
    this.isBusy = true;
    this.deadline = performance.now() + this.spareMs;
    try {
      for (let next; !this.isOverLimit() && (next = this.due.shift());) this.deliver(next.message, next.body);
    } catch (error) {
      this.stop(describeError(error));
    }
    this.spareMs = this.deadline - performance.now();
    this.isBusy = false;
  }

  stop(reason: string): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.renew();
    this.events.stopped(reason, this.isBusy ? this.currentStack() : undefined);
    // A promise swallows an interrupt. With no room for any call, the next one finds the outermost loop.
    this.context.runtime.setMaxStackSize(1);
  }

  private currentStack(): string {
    const { context } = this;
    try {
      return context.getString(context.unwrapResult(context.evalCode('new Error().stack', 'sandbox')));
    } catch {
      return '';
    }
  }

  private isOverLimit(): boolean {
    const { computeSeconds, memoryBytes } = this.limits;
    if (performance.now() > this.deadline) this.stop(`it computed for more than ${computeSeconds} s`);
    if (this.memory.buffer.byteLength > memoryBytes * 0.9) this.stop(this.memoryLimit);
    return this.isStopped;
  }

  private deliver(message: unknown[], body?: ArrayBuffer): void {
    const { context } = this;
    const input = [
      context.newString(JSON.stringify(message)),
      ...(body ? [context.newArrayBuffer(body)] : []),
    ];
    const result = context.callFunction(this.receive ?? context.undefined, context.undefined, input);
    for (const handle of input) handle.dispose();
    context.unwrapResult(result).dispose();
    do context.unwrapResult(context.runtime.executePendingJobs(JOBS_AT_ONCE));
    while (context.runtime.hasPendingJob() && !this.isOverLimit());
  }

  private answer(call: string): string {
    try {
      if (call.length > this.limits.messageBytes)
        this.stop(`it handed back more than ${formatBytes(this.limits.messageBytes)}`);
      if (this.isStopped) return '{}';
      const [name, ...input] = JSON.parse(call) as [string, ...never[]];
      return JSON.stringify({ value: this.calls[name]?.(...input) });
    } catch (error) {
      return JSON.stringify({ failure: describeError(error) });
    }
  }
}
