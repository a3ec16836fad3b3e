import { findObstacle } from '../../../core/http/browser-limits';
import type { Exchange } from '../../../core/http/exchange';
import type { RequestDraft } from '../../../core/http/request';
import { describeUnknown } from '../../../core/http/variables';
import type { PlacedRequest } from '../../../core/scripts/placed-request';
import type { CollectionScope } from '../saved/record-exchange';
import type { Hold } from '../sending/exchange-session';
import { Scopes } from './scopes';
import type { StepLog } from './script-log';
import { ScriptRunner } from './script-runner';
import { ScriptedStep } from './scripted-step';

const runners = new Map<string, ScriptRunner>();

/** The scripts around a request that is sent from its editor. */
export class SingleSend {
  readonly scopes: Scopes;
  readonly scripts: ScriptedStep;
  private filled?: RequestDraft;

  constructor(
    placed: PlacedRequest,
    collection: CollectionScope,
    private readonly cancelled: AbortSignal,
  ) {
    const runner = runners.get(collection.id) ?? new ScriptRunner();
    runners.set(collection.id, runner);
    const scopes = (this.scopes = new Scopes(collection));
    this.scripts = new ScriptedStep(placed, { runner, scopes, iteration: 0, iterations: 1, cancelled });
  }

  /** The request to send, or why none is sent. */
  async prepare(keepsUnknown: boolean): Promise<RequestDraft | Hold> {
    const { request, unknown } = await this.scripts.prepare();
    await this.scopes.settled();
    const fault = this.scripts.firstFault();
    if (fault) return { reason: fault };
    if (this.scripts.isSkipped) return { reason: 'A pre-request script skipped it.', isExpected: true };
    if (unknown.length > 0 && !keepsUnknown) return { reason: describeUnknown(unknown), maySendAnyway: true };
    const obstacle = findObstacle(request);
    return obstacle ? { reason: obstacle } : (this.filled = request);
  }

  /** Runs the test scripts, if a whole response came, and tells all that the scripts of this send did. */
  async test(exchange: Exchange, body: Blob | undefined): Promise<StepLog> {
    try {
      if (this.filled && !exchange.failure) await this.scripts.test(this.filled, exchange, body);
    } catch (error) {
      if (!this.cancelled.aborted) throw error;
    }
    await this.scopes.settled();
    return this.scripts.log();
  }
}
