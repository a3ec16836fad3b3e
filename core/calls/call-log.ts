import { formatBytes } from '../format-quantity';
import type { CallId, CallSummary } from '../rules/recorded-call';
import { isApiCall, type BrowserContent, type BrowserEntry } from './browser-entry';
import { readContent, readEntry, tooLarge, type KeptBody, type LoggedCall } from './logged-call';

export const LOG_LIMITS = { calls: 10_000, bytes: 100_000_000, bodyBytes: 25_000_000 };

/** The inspected page. `startedAt` changes with each load, but not when a script changes the URL. */
export interface InspectedPage {
  startedAt: number;
  origin?: string;
}

interface Mark {
  now: number;
  lastId: number;
}

/** Calls and pages get their times from different clocks, so the order of events decides first. */
const CLOCK_SLACK_MS = 50;

const bodyBytesOf = ({ request, response }: LoggedCall): number =>
  (request?.bytes?.length ?? 0) + (response?.bytes?.length ?? 0);

const headBytesOf = ({ summary, requestHeaders, responseHeaders }: LoggedCall): number =>
  [...requestHeaders, ...responseHeaders].reduce(
    (sum, { name, value }) => sum + name.length + value.length,
    summary.url.length,
  );

/** The API calls of an inspected tab, in memory and in the order that they started. */
export class CallLog {
  /** Keeps the calls of earlier pages. */
  preserves = false;
  /** How many calls had to make room. */
  dropped = 0;
  page: InspectedPage | undefined;
  /** Until a panel listens, nobody could ask to preserve the log, so no page clears it. */
  onChange: (() => void) | undefined;
  private calls: LoggedCall[] = [];
  private readonly byId = new Map<CallId, { call: LoggedCall; complete: Promise<void> }>();
  /** The calls that hold a body, in the order that they got one. */
  private readonly holders = new Set<LoggedCall>();
  private bytes = 0;
  private lastId = 0;
  private clearedBefore = 0;

  constructor(private readonly limits = LOG_LIMITS) {}

  /** A call's summary is replaced when it changes. */
  summaries(): CallSummary[] {
    return this.calls.map(({ summary }) => summary);
  }

  /** Resolves once the browser has answered for the body. */
  async read(id: CallId): Promise<LoggedCall | undefined> {
    const held = this.byId.get(id);
    await held?.complete;
    return held?.call;
  }

  peek(id: CallId): LoggedCall | undefined {
    return this.byId.get(id)?.call;
  }

  /** The body is asked for at once, because the browser forgets it when the page goes. */
  add(entry: BrowserEntry, getContent: () => Promise<BrowserContent | undefined>): void {
    if (!isApiCall(entry)) return;
    const call = readEntry(entry, ++this.lastId, this.limits.bodyBytes);
    if (call.startedAt < this.clearedBefore) return;
    call.pageOrigin = this.page?.origin;
    this.calls.splice(this.calls.findLastIndex(({ startedAt }) => startedAt <= call.startedAt) + 1, 0, call);
    const complete = this.askForBody(entry, getContent).then((body) => this.keepResponse(call, body));
    this.byId.set(call.summary.id, { call, complete });
    this.bytes += headBytesOf(call) + bodyBytesOf(call);
    this.settle(call);
  }

  /** Marks the moment at which the browser tells of a navigation. */
  mark(): Mark {
    return { now: Date.now(), lastId: this.lastId };
  }

  showPage(page: InspectedPage, { now, lastId }: Mark): void {
    const before = this.page;
    this.page = page;
    if (before && before.startedAt !== page.startedAt && !this.preserves && this.onChange) {
      // A page that Back restored started long ago.
      this.clearedBefore = (page.startedAt > before.startedAt ? page.startedAt : now) - CLOCK_SLACK_MS;
      this.keepOnly(({ startedAt, summary }) => summary.id > lastId && startedAt >= this.clearedBefore);
    }
    this.onChange?.();
  }

  clear(): void {
    this.keepOnly(() => false);
    this.onChange?.();
  }

  private async askForBody(
    entry: BrowserEntry,
    getContent: () => Promise<BrowserContent | undefined>,
  ): Promise<KeptBody> {
    const { bodyBytes } = this.limits;
    if ((entry.response.content.size ?? 0) > bodyBytes) return tooLarge(bodyBytes);
    const body = await getContent()
      .then((content) => readContent(entry, content))
      .catch(() => readContent(entry, undefined));
    return body.bytes && body.bytes.length > bodyBytes ? tooLarge(bodyBytes) : body;
  }

  private keepResponse(call: LoggedCall, body: KeptBody): void {
    call.response = body;
    const { summary } = call;
    if (!this.byId.has(summary.id)) return;
    const length = body.bytes?.length;
    const isMeasured = length !== undefined && summary.status && length >= (summary.body?.bytes ?? 0);
    call.summary = {
      ...summary,
      body: isMeasured ? { bytes: length, cut: false } : summary.body,
      lacksBody: !body.bytes || body.fidelity === 'cut',
    };
    this.bytes += length ?? 0;
    this.settle(call);
  }

  /** Old bodies make room first, and whole calls only then. */
  private settle(changed: LoggedCall): void {
    if (bodyBytesOf(changed) > 0) this.holders.add(changed);
    for (const call of this.holders) {
      if (this.bytes <= this.limits.bytes) break;
      this.dropBodies(call);
    }
    while (this.calls.length > this.limits.calls || this.bytes > this.limits.bytes) {
      this.forget(this.calls.shift()!);
      this.dropped++;
    }
    this.onChange?.();
  }

  private dropBodies(call: LoggedCall): void {
    const missing = `This body made room for newer ones: the panel holds ${formatBytes(this.limits.bytes)}.`;
    this.bytes -= bodyBytesOf(call);
    this.holders.delete(call);
    if (call.request) call.request = { missing };
    if (call.response?.bytes?.length) call.response = { missing };
    call.summary = { ...call.summary, lacksBody: true };
  }

  private keepOnly(isKept: (call: LoggedCall) => boolean): void {
    for (const call of this.calls) if (!isKept(call)) this.forget(call);
    this.calls = this.calls.filter(isKept);
    this.dropped = 0;
  }

  private forget(call: LoggedCall): void {
    this.bytes -= headBytesOf(call) + bodyBytesOf(call);
    this.byId.delete(call.summary.id);
    this.holders.delete(call);
  }
}
