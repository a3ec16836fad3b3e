// What pages and their disposable workers say to each other.
import type { Imported } from '../import-export/import-file';
import type { Examination } from '../saved/examine-response';

export type ImportReply = { imported: Imported } | { failure: string };

export interface ExamineOrder {
  examination: Examination;
  body: Blob;
}
