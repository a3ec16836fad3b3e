import { batch, signal } from '@preact/signals';
import { describeError } from '../../../core/describe-error';
import { isSocketUrl } from '../../../core/http/browser-limits';
import type { Exchange } from '../../../core/http/exchange';
import type { RequestDraft } from '../../../core/http/request';
import { HISTORY_LIMITS } from '../../../core/saved/history';
import type { OpenDocument } from '../../document/state/connection/open-document';
import { prepareWorker } from '../../document/state/connection/worker-link';
import { recordExchange, type CollectionScope } from '../saved/record-exchange';
import { openContent } from '../response/open-content';
import { bodyOf, type ResponseContent, type ShownResponse } from '../response/response-content';
import { openSocket } from './open-socket';
import { CANCELLED } from './place-order';
import { sendRequest } from './send-request';

/** Why a request was not sent, for a cause that its editor does not show. */
export interface Hold {
  reason: string;
  /** It is what the user set up, and no fault. */
  isExpected?: boolean;
  maySendAnyway?: boolean;
  allowScripts?: () => Promise<void>;
}

/** Makes the request that goes out, as a part of the send that can be cancelled. */
export type Prepare = (cancelled: AbortSignal) => Promise<RequestDraft | Hold>;

export interface SessionOptions {
  /** Gives a request what it inherits from the place where it is saved. */
  inherit?: (request: RequestDraft) => RequestDraft;
  /** Answers if scripts have a say in a send. `anyway` is the user's answer to a hold. */
  scripts?: (request: RequestDraft, anyway: boolean) => Promise<Prepare | undefined>;
  /** The collection that the request is saved in, whose secrets history must leave out. */
  collection?: () => CollectionScope | undefined;
  /** Runs after each send has ended, failed or been cancelled. The exchange holds the request as typed. */
  onSent?: (exchange: Exchange, body?: Blob, historyId?: string) => unknown;
}

interface Answer {
  exchange: Exchange;
  content?: ResponseContent;
  finished: Promise<Exchange>;
}

async function ask(request: RequestDraft, cancelled: AbortSignal): Promise<Answer> {
  if (isSocketUrl(request.url)) return openSocket(request, cancelled);
  prepareWorker();
  const { exchange, body, finished } = await sendRequest(request, cancelled);
  if (!exchange.response) return { exchange, finished };
  const { content, filled } = await openContent(exchange.response, body);
  // A document that was closed half way is never filled.
  const abandoned = new Promise((resolve) =>
    cancelled.aborted ? resolve(undefined) : cancelled.addEventListener('abort', resolve),
  );
  return { exchange, content, finished: Promise.race([filled, abandoned]).then(() => finished) };
}

const documentOf = (content?: ResponseContent): OpenDocument | undefined =>
  content?.kind === 'json' ? content.document : undefined;

/** What one request editor has sent and received. It lives on while its editor is not shown. */
export class ExchangeSession {
  readonly shown = signal<ShownResponse>();
  /** The JSON response before the one shown. */
  readonly previous = signal<OpenDocument>();
  /** Why the last send got no response. What was shown before it stays. */
  readonly failure = signal<string>();
  /** The exchange that `failure` is about, with its request as typed. */
  readonly unanswered = signal<Exchange>();
  readonly activity = signal<'idle' | 'waiting' | 'receiving' | 'connected'>('idle');
  /** How the request of a stored exchange may differ from what was sent. */
  readonly caveat = signal<string>();
  readonly hold = signal<Hold>();
  private current?: AbortController;

  constructor(readonly options: SessionOptions = {}) {}

  /** Sends the filled request in place of any send under way, and adds `typed` to history. */
  async send(typed: RequestDraft, given: RequestDraft | Prepare): Promise<void> {
    const turn = this.takeTurn('waiting');
    const filled = typeof given === 'function' ? await this.prepare(given, turn) : given;
    if (!filled) return;
    const { exchange, content, finished } = await ask(filled, turn.signal);
    const isLive = content?.kind === 'events' || content?.kind === 'socket';
    const shown = exchange.response &&
      content && { exchange: signal({ ...exchange, request: typed }), content };
    if (this.current !== turn) documentOf(content)?.close();
    else if (shown) this.show(shown, isLive ? 'connected' : 'receiving');
    else this.fail({ ...exchange, request: typed });

    const ended = { ...(await finished), request: typed };
    // Hanging up is how a live connection normally ends.
    if (shown && isLive && ended.failure === CANCELLED) delete ended.failure;
    if (shown) shown.exchange.value = ended;
    if (this.current === turn) this.activity.value = 'idle';
    // Copying a large document out of its worker is worth it only if someone will read it.
    const isWanted = this.options.onSent !== undefined || (ended.bodyBytes ?? 0) <= HISTORY_LIMITS.bodyBytes;
    const body =
      content && isWanted && this.current === turn ? await bodyOf(content).catch(() => undefined) : undefined;
    const historyId = await recordExchange(ended, body, this.options.collection?.());
    await this.options.onSent?.(ended, body, historyId);
  }

  /** Shows an exchange from history, a run or a navigation. Nothing is sent. */
  async showStored(exchange: Exchange, body?: Blob): Promise<void> {
    const turn = this.takeTurn('idle');
    this.caveat.value = exchange.caveat;
    if (!exchange.response) {
      this.show(undefined, 'idle');
      this.failure.value = exchange.failure;
      return;
    }
    const opened = body && (await openContent(exchange.response, body.stream()));
    const content = opened?.content ?? { kind: 'not-kept' };
    if (this.current === turn) this.show({ exchange: signal({ totalMs: 0, ...exchange }), content }, 'idle');
    else documentOf(content)?.close();
  }

  cancel(): void {
    this.current?.abort();
  }

  /** Cancels any send and gives back the documents' memory. */
  close(): void {
    this.takeTurn('idle');
    this.show(undefined, 'idle');
    this.previous.value?.close();
    this.previous.value = undefined;
  }

  private async prepare(make: Prepare, turn: AbortController): Promise<RequestDraft | undefined> {
    const made = await make(turn.signal).catch((error: unknown): Hold =>
      turn.signal.aborted ? { reason: CANCELLED, isExpected: true } : { reason: describeError(error) },
    );
    if (!('reason' in made)) return made;
    if (this.current !== turn) return undefined;
    this.hold.value = made;
    this.activity.value = 'idle';
    return undefined;
  }

  private fail(exchange: Exchange | undefined): void {
    this.unanswered.value = exchange;
    this.failure.value = exchange?.failure;
  }

  private takeTurn(activity: 'idle' | 'waiting'): AbortController {
    this.cancel();
    this.fail(undefined);
    this.hold.value = undefined;
    this.activity.value = activity;
    return (this.current = new AbortController());
  }

  private show(shown: ShownResponse | undefined, activity: this['activity']['value']): void {
    const replaced = documentOf(this.shown.value?.content);
    const stale = replaced && this.previous.value;
    batch(() => {
      if (replaced) this.previous.value = replaced;
      this.shown.value = shown;
      this.activity.value = activity;
    });
    stale?.close();
  }
}

export function createExchangeSession(options?: SessionOptions): ExchangeSession {
  return new ExchangeSession(options);
}
