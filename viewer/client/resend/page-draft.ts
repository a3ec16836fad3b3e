import { computed, signal } from '@preact/signals';
import { describeError } from '../../../core/describe-error';
import { toBase64 } from '../../../core/http/base64';
import { NOT_RECORDED, rebuildRequest } from '../../../core/http/rebuild-request';
import type { RequestDraft } from '../../../core/http/request';
import { pageDraftChannel, recordedChannel } from '../../../core/messages/navigation';
import { connect } from '../../platform/connect';

const drafts = connect(pageDraftChannel);

/** With the body in it, so that edits to one form post are not laid over the next. */
async function draftKey({ method, url, body }: RequestDraft): Promise<string> {
  const identity = new TextEncoder().encode(JSON.stringify([method, url, body]));
  return toBase64(new Uint8Array(await crypto.subtle.digest('SHA-256', identity)));
}

/** The request that produced a page, and the user's edits to it, which are stored as they are made. */
export class PageDraft {
  private readonly edited = signal<RequestDraft>();
  readonly request = computed(() => this.edited.value ?? this.original);
  readonly isEdited = computed(() => this.edited.value !== undefined);
  /** The edits were made before this page loaded, and have not been touched since. */
  readonly wasRestored = signal(false);
  readonly storageFailure = signal<string>();
  private isStoring = false;

  private constructor(
    private readonly original: RequestDraft,
    private readonly key: string,
    readonly caveat?: string,
  ) {}

  static async load(url: string, navigationId?: string): Promise<PageDraft> {
    const recorded = navigationId ? await connect(recordedChannel).exchange(navigationId) : null;
    const original = recorded?.request ?? rebuildRequest('GET', url, [], { kind: 'none' });
    const draft = new PageDraft(
      original,
      await draftKey(original),
      recorded ? recorded.caveat : NOT_RECORDED,
    );
    try {
      draft.edited.value = (await drafts.read(draft.key)) ?? undefined;
      draft.wasRestored.value = draft.isEdited.value;
    } catch (error) {
      draft.storageFailure.value = describeError(error);
    }
    return draft;
  }

  /** Without a request, goes back to the original. */
  change(request?: RequestDraft): void {
    const isOriginal =
      request?.url === this.original.url && JSON.stringify(request) === JSON.stringify(this.original);
    this.edited.value = isOriginal ? undefined : request;
    this.wasRestored.value = false;
    if (!this.isStoring) void this.store();
  }

  /** One write at a time, and always of the latest edit: there is no delay in which a reload could lose it. */
  private async store(): Promise<void> {
    this.isStoring = true;
    const request = this.edited.value;
    this.storageFailure.value = await drafts
      .write(this.key, request ?? null)
      .then(() => undefined, describeError);
    this.isStoring = false;
    if (this.edited.value !== request) await this.store();
  }
}
