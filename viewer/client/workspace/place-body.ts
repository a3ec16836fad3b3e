import { withJsonBody } from '../../../core/http/change-body';
import type { EditorProps } from '../request/editor-props';
import { toast } from '../../ui/toast';

/** Puts JSON from a document into an editor's request, and offers the way back. */
export function placeBody({ request, onChange }: EditorProps, json: string): void {
  const changed = withJsonBody(request, json);
  onChange(changed);
  const method = changed.method === request.method ? '' : `, and the method is now ${changed.method}`;
  toast(`The body is set${method}`, { action: { label: 'Undo', run: () => onChange(request) } });
}
