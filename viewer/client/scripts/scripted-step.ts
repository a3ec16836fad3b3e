import { describeError } from '../../../core/describe-error';
import { findObstacle } from '../../../core/http/browser-limits';
import type { Exchange } from '../../../core/http/exchange';
import { fillForSending } from '../../../core/http/fill-for-sending';
import { isBodyPruned } from '../../../core/http/postman-rules';
import { prepareHead } from '../../../core/http/prepare-request';
import type { RequestDraft } from '../../../core/http/request';
import { fillVariables, type Filled } from '../../../core/http/variables';
import type {
  ScriptAnswer,
  ScriptHost,
  ScriptOrder,
  ScriptOutcome,
  ScriptResponse,
} from '../../../core/messages/scripts';
import { withInheritedAuth } from '../../../core/saved/inheritance';
import { tokensSent } from '../../../core/saved/oauth-secrets';
import { createSecretNamer } from '../../../core/saved/redact';
import { scriptsOf, type OwnedScript, type PlacedRequest } from '../../../core/scripts/placed-request';
import { askedRequest, toScript, withScriptChanges } from '../../../core/scripts/script-request';
import { asSent } from '../../../core/scripts/sent-request';
import { sendWhole } from '../sending/send-whole';
import { cookiesOf, type ResponseCookies } from './response-cookies';
import type { Scopes } from './scopes';
import { describeFault, requestEntry, writeLog, type Logged, type StepLog } from './script-log';
import type { ScriptRunner } from './script-runner';

export interface ScriptSetting {
  runner: ScriptRunner;
  scopes: Scopes;
  iteration: number;
  iterations: number;
  cancelled: AbortSignal;
}

const originOf = (filled: RequestDraft): string | undefined => URL.parse(prepareHead(filled).url)?.origin;

/** The scripts around one send of a request. Its methods reject if the send is cancelled. */
export class ScriptedStep {
  /** A request's name or id. Null ends the iteration. */
  nextRequest?: string | null;
  isSkipped = false;
  /** A script went over a limit, or left a request that cannot be read. */
  isBroken = false;
  private readonly logged: Logged[] = [];
  private readonly cookies: ResponseCookies;

  constructor(
    private readonly placed: PlacedRequest,
    private readonly setting: ScriptSetting,
  ) {
    this.cookies = cookiesOf(placed.ancestors[0]?.id);
  }

  /** Runs the pre-request scripts, and fills the request that they leave. */
  async prepare(): Promise<Filled> {
    const { scopes, runner } = this.setting;
    const scripts = scriptsOf(this.placed, 'prerequest');
    let request = withInheritedAuth(this.placed.step.request, this.placed.ancestors);
    runner.warmUp();
    if (scripts.length === 0) return fillForSending(request, scopes.values());

    const origin = originOf(fillVariables(request, scopes.values()).request);
    for (const script of scripts) {
      const outcome = await this.run(script, {
        request: toScript(request, this.placed.step.description),
        cookies: [],
      });
      this.isSkipped = Boolean(outcome.skipsRequest);
      if (this.isSkipped || this.isBroken) break;
      try {
        request = withScriptChanges(request, outcome.request);
      } catch (error) {
        const message = `It left a request that cannot be sent. ${describeError(error)}`;
        this.logged.push({ script, entry: { kind: 'error', fault: { message } } });
        this.isBroken = true;
      }
    }
    const filled = await fillForSending(request, scopes.values());
    // A script must not aim the user's cookies at a site of its choice.
    if (originOf(filled.request) === origin) return filled;
    return { ...filled, request: await this.cookies.replaceBrowsers(filled.request) };
  }

  /** Runs the test scripts. `sent` is the filled request. */
  async test(sent: RequestDraft, exchange: Exchange, body: Blob | undefined): Promise<void> {
    const scripts = scriptsOf(this.placed, 'test');
    if (scripts.length === 0) return;
    const response = await this.responseOf(exchange, body);
    const { request: saved, description } = this.placed.step;
    // As in Postman, scripts see a body that was not sent because of the method.
    const shown = { ...asSent(sent, exchange.response), ...(isBodyPruned(sent) && { body: saved.body }) };
    const request = toScript(shown, description);
    this.setting.scopes.hide(tokensSent(exchange).map((value) => ({ name: 'auth token', value })));
    for (const script of scripts)
      await this.run(script, { request, response, cookies: response?.cookies ?? [] });
  }

  log(): StepLog {
    return writeLog(this.logged, this.setting.scopes.secrets());
  }

  /** The first error of any script so far. */
  firstFault(): string | undefined {
    const [fault] = this.logged.flatMap(({ script, entry }) =>
      entry.kind === 'error' ? describeFault(script, entry.fault) : [],
    );
    return fault && createSecretNamer(this.setting.scopes.secrets())(fault);
  }

  private async run(
    script: OwnedScript,
    given: Pick<ScriptOrder, 'request' | 'response' | 'cookies'>,
  ): Promise<ScriptOutcome> {
    const { runner, scopes, iteration, iterations, cancelled } = this.setting;
    const { step, ancestors } = this.placed;
    const item = { id: step.postmanId ?? step.id, path: [...ancestors, step].map(({ name }) => name) };
    const { listen: phase, code, owner } = script;
    const order = { phase, code, owner, item, iteration, iterations, ...scopes.forScript(), ...given };
    const ended = new AbortController();
    const host: ScriptHost = {
      report: (entry) => this.logged.push({ script, entry }),
      send: (request) =>
        this.send(script, request, ended.signal).catch((error: unknown) => ({
          failure: describeError(error),
        })),
    };
    const outcome = await runner.run(order, host, cancelled).finally(() => ended.abort());
    scopes.change(outcome.changes);
    if (outcome.nextRequest !== undefined) this.nextRequest = outcome.nextRequest;
    this.isBroken ||= Boolean(outcome.wasStopped);
    return outcome;
  }

  private async send(script: OwnedScript, written: unknown, ended: AbortSignal): Promise<ScriptAnswer> {
    const asked = fillVariables(askedRequest(written), new Map()).request;
    const listed = { script, entry: requestEntry(asked.method, asked.url) };
    this.logged.push(listed);
    const request = await this.cookies.replaceBrowsers(asked);
    const failure = findObstacle(request);
    const { exchange, body } = failure
      ? { exchange: { startedAt: Date.now(), request, failure } }
      : await sendWhole(request, ended);
    listed.entry = requestEntry(asked.method, asked.url, exchange);
    this.cookies.note(exchange.response);
    const response = await this.responseOf(exchange, body);
    return response && !exchange.failure
      ? { response }
      : { failure: exchange.failure ?? 'No response came.' };
  }

  private async responseOf(
    { response, totalMs = 0 }: Exchange,
    body = new Blob(),
  ): Promise<ScriptResponse | undefined> {
    if (!response) return undefined;
    const { status, reason, headers, url } = response;
    return { status, reason, headers, totalMs, body, cookies: await this.cookies.listFor(url) };
  }
}
