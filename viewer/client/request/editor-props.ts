import type { RequestDraft } from '../../../core/http/request';

/** Every part of the editor shows one request and hands back the edited one. */
export interface EditorProps {
  request: RequestDraft;
  onChange: (request: RequestDraft) => void;
}
