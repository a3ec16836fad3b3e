import { typesChannel, type TypeCalls } from '../../../core/messages/type-inference';
import { withProgress } from '../state/connection/with-progress';
import { settings } from '../../platform/settings';
import type { ViewerState } from '../state/viewer-state';
import { copyText } from '../../ui/clipboard';

export async function copyType(viewer: ViewerState, form: keyof TypeCalls, name: string): Promise<void> {
  const tree = viewer.tree.value;
  const node = await tree.settledNode();
  const written = await withProgress('Working out the types', (options) =>
    tree.document.use(typesChannel, options)[form](node, settings.value.indent),
  );
  await copyText(await written.text(), name);
}
