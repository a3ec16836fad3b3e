// What pages and their disposable workers say to each other.
import type { Imported } from '../import-export/import-file';
import type { Examination } from '../saved/examine-response';

export interface ImportOrder {
  /** Pasted text has no name. */
  file: File;
  /** Where it came from, if that was the web. */
  url?: string;
  /** Files that it refers to, by their address. */
  linked?: ReadonlyMap<string, Blob>;
}

export type ImportReply = { imported: Imported } | { failure: string };

export interface ExamineOrder {
  examination: Examination;
  body: Blob;
  /** The operation whose schema the response is held to. A worker keeps `json`, its API's `ApiSchemas`, once it has it. */
  operation?: { apiId: string; key: string; json?: string };
}
