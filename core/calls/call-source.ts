import type { CallId } from '../rules/recorded-call';
import type { StoredExchange } from '../saved/history';

export type Side = 'response' | 'request';

export interface CallBody {
  bytes: Uint8Array<ArrayBuffer>;
  contentType: string;
}

/** A call in the form that the viewer, the editor and the exports take. */
export interface OpenedCall extends StoredExchange {
  /** The origin of the page that made it, if that is known. */
  origin?: string;
  requestBody?: CallBody;
  /** To be said above the call, whichever side is shown. */
  warning?: string;
  /** Why the response's body is missing, or how it was restored. */
  bodyNote?: string;
}

/** What stands behind a list of calls: a recording, or DevTools. Each gives nothing once the call was dropped. */
export interface CallSource {
  open(id: CallId): Promise<OpenedCall | undefined>;
  bodies(id: CallId): Promise<Partial<Record<Side, CallBody>>>;
}
