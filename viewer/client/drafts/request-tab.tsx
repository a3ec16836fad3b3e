import { computed, signal, type Signal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import type { Exchange } from '../../../core/http/exchange';
import type { RequestDraft } from '../../../core/http/request';
import type { Variables } from '../../../core/http/variables';
import type { Step } from '../../../core/saved/collection';
import type { Draft } from '../../../core/saved/draft';
import type { StoredExchange } from '../../../core/saved/history';
import { withInheritedAuth } from '../../../core/saved/inheritance';
import { scriptsOf } from '../../../core/scripts/placed-request';
import { collectionOf, locate, type Branch } from '../../../core/saved/outline';
import { nameOfRequest } from '../../../core/saved/request-name';
import { createExchangeSession, type Prepare } from '../sending/exchange-session';
import { holdWithoutScripts } from '../scripts/allow-scripts';
import { cookiesOf } from '../scripts/response-cookies';
import type { ConsoleLine, StepLog } from '../scripts/script-log';
import type { SingleSend } from '../scripts/single-send';
import { activeEnvironment, keepCaptured, knownSecrets, variablesFor } from '../saved/environments';
import { callLibrary } from '../saved/library-client';
import { readStep, storedOutline } from '../saved/read-library';
import { reportFailure, toast } from '../../ui/toast';
import { createAutosave } from '../saved/autosave';
import { shownMethod } from '../tabs/labels';
import { createExaminer } from '../checks/examiner';
import { reportLines, type ReportLine } from '../checks/report-lines';
import { openTab, type WorkbenchTab } from '../tabs/open-tabs';
import { claimDraft, releaseDraft } from './draft-claims';
import { redactRecorded } from './redact-recorded';

/** A request in the editor. Each change to its draft is stored at once. */
export class RequestTab implements WorkbenchTab {
  readonly id: string;
  readonly draft: Signal<Draft>;
  /** What the checks, captures and tests made of the last response. */
  readonly lines = signal<readonly ReportLine[]>([]);
  /** What scripts logged and sent during the last send. */
  readonly console = signal<readonly ConsoleLine[]>([]);
  /** The response on show came from history with its secrets replaced. */
  readonly showsRedacted = signal(false);
  /** Where the request is saved, unless it is not or was deleted there. */
  readonly located = computed(() => {
    const savedId = this.savedId.value;
    return savedId === undefined ? undefined : locate(storedOutline.current.value ?? [], savedId);
  });
  readonly collection = computed(() =>
    this.located.value
      ? collectionOf(this.located.value)
      : storedOutline.current.value?.find(({ id }) => id === this.draft.value.collectionId),
  );
  /** Its collection and folders. A request that came from a page has none. */
  readonly ancestors = computed((): Branch[] => {
    if (this.located.value) return this.located.value.ancestors;
    const collection = this.collection.value;
    const folder = collection && locate([collection], this.draft.value.folderId ?? '');
    if (folder?.entry.kind === 'folder') return [...folder.ancestors, folder.entry];
    return collection ? [collection] : [];
  });
  readonly session = createExchangeSession({
    inherit: (request) => withInheritedAuth(request, this.ancestors.value),
    scripts: (request, anyway) => this.planScripts(request, anyway),
    collection: () => this.collection.value,
    onSent: (exchange, body, historyId) => this.afterSend(exchange, body, historyId),
  });
  readonly autosave = createAutosave(() => this.writeDraft());

  private readonly savedId = computed(() => this.draft.value.saved?.id);
  private touched = false;
  private closed = false;
  /** As they were when the latest send began. The user may choose another environment while it waits. */
  private sentWith?: { environmentId?: string; variables: Variables };
  private scripted?: SingleSend;
  private examining?: AbortController;
  private readonly stopWatching: () => void;

  constructor(
    draft: Draft,
    private readonly Pane: ComponentType<{ tab: RequestTab }>,
    shown?: StoredExchange,
  ) {
    this.id = draft.id;
    this.draft = signal({ ...draft, handedOver: undefined });
    void claimDraft(draft.id);
    if (draft.saved ?? draft.collectionId) void storedOutline.load();
    if (shown) {
      this.showsRedacted.value = Boolean(shown.bodyRedacted);
      reportFailure(() => this.session.showStored(shown.exchange, shown.body));
    }
    this.stopWatching = this.session.activity.subscribe(
      (activity) => activity === 'waiting' && this.beforeSend(),
    );
  }

  get title(): string {
    return this.located.value?.entry.name ?? nameOfRequest(this.draft.value.step.request);
  }

  get mark(): { method: string } {
    return { method: shownMethod(this.draft.value.step.request) };
  }

  get subjectId(): string | undefined {
    const { saved, edited, historyId } = this.draft.value;
    return saved?.id ?? (edited ? undefined : historyId);
  }

  get unsaved(): boolean {
    return this.draft.value.edited;
  }

  get passing(): boolean {
    return !this.touched && !this.unsaved;
  }

  render(): JSX.Element {
    return <this.Pane tab={this} />;
  }

  update(changes: Partial<Draft>): void {
    this.draft.value = { ...this.draft.value, ...changes };
    this.autosave.save();
  }

  edit(changes: Partial<Step>): void {
    this.touched = true;
    this.update({ step: { ...this.draft.value.step, ...changes }, edited: true });
  }

  /** Takes up what another tab has saved, unless there are edits here. */
  async catchUp(): Promise<void> {
    const before = this.draft.value;
    const stored = before.saved && !before.edited ? await readStep(before.saved.id) : undefined;
    if (!stored || stored.revision === before.saved?.revision || this.draft.value !== before) return;
    this.update({ step: stored.step, saved: { id: stored.id, revision: stored.revision } });
  }

  close(): void {
    const draft = this.draft.value;
    this.closed = true;
    this.stopWatching();
    this.session.close();
    this.examining?.abort();
    this.autosave.save();
    this.autosave.close();
    releaseDraft(this.id);
    if (!draft.edited) return;
    const run = (): void => this.openCopy(draft);
    toast(`Closed "${this.title}" without saving`, { action: { label: 'Undo', run } });
  }

  duplicate(): void {
    const place = { collectionId: this.collection.value?.id, folderId: this.ancestors.value.at(-1)?.id };
    this.openCopy({ step: this.draft.value.step, edited: true, ...place });
  }

  private openCopy(draft: Omit<Draft, 'id' | 'openedAt'>): void {
    const tab = new RequestTab({ ...draft, id: crypto.randomUUID(), openedAt: Date.now() }, this.Pane);
    tab.autosave.save();
    openTab(tab);
  }

  private writeDraft(): Promise<void> {
    return callLibrary((library) =>
      this.closed ? library.deleteDraft(this.id) : library.saveDraft(this.draft.value),
    );
  }

  private async planScripts(request: RequestDraft, anyway: boolean): Promise<Prepare | undefined> {
    const { step, saved, collectionId } = this.draft.value;
    if (saved ?? collectionId) await storedOutline.load();
    const collection = this.collection.value;
    if (!collection) return undefined;
    const named = { kind: 'request', id: saved?.id ?? this.id, name: this.title } as const;
    const placed = { step: { ...step, ...named, request }, ancestors: this.ancestors.value };
    if (!collection.scriptsAllowed) {
      const hold = anyway ? undefined : await holdWithoutScripts(placed, collection);
      return hold && (() => Promise.resolve(hold));
    }
    if (scriptsOf(placed).length === 0) return undefined;
    const { SingleSend } = await import('../scripts/single-send');
    return (cancelled) => {
      const scripted = (this.scripted = new SingleSend(placed, collection, cancelled));
      return scripted
        .prepare(anyway)
        .finally(() => this.scripted === scripted && this.showLog(scripted.scripts.log()));
    };
  }

  showLog({ lines, console }: StepLog): void {
    this.lines.value = lines;
    this.console.value = console;
  }

  private beforeSend(): void {
    const environment = activeEnvironment.value;
    const variables = variablesFor(this.collection.value?.variables ?? [], environment);
    this.sentWith = { environmentId: environment?.id, variables };
    this.touched = true;
    this.examining?.abort();
    this.scripted = undefined;
    this.showLog({ lines: [], console: [] });
    this.showsRedacted.value = false;
  }

  private async afterSend(
    exchange: Exchange,
    body: Blob | undefined,
    historyId: string | undefined,
  ): Promise<void> {
    const { step, saved, edited } = this.draft.value;
    if (this.closed || !this.sentWith || this.session.activity.value !== 'idle') return;
    const extras = [step.checks, step.captures, step.scripts, step.examples, step.description];
    const isInHistory =
      historyId && exchange.request === step.request && !extras.some((extra) => extra?.length);
    this.update({ historyId, edited: edited && Boolean(saved ?? !isInHistory) });

    const { scripted, sentWith } = this;
    const examining = (this.examining = new AbortController());
    cookiesOf(this.collection.value?.id).note(exchange.response);
    try {
      const variables = scripted?.scopes.values() ?? sentWith.variables;
      const report = await createExaminer(examining.signal)(step, exchange, body, variables);
      keepCaptured(sentWith.environmentId, report.captured);
      const log = await scripted?.test(exchange, body);
      const secrets = scripted?.scopes.secrets() ?? knownSecrets(this.collection.value?.variables);
      const lines = [...reportLines(report, secrets), ...(log?.lines ?? [])];
      if (!examining.signal.aborted) this.showLog({ lines, console: log?.console ?? [] });
      const learnt = secrets.filter(
        ({ value }) => log ?? report.captured.some((capture) => capture.value === value),
      );
      if (historyId && learnt.length) await redactRecorded(historyId, learnt);
    } finally {
      examining.abort();
    }
  }
}
