import { formatBytes } from '../../../core/format-quantity';
import { valueChannel } from '../../../core/messages/tree';
import { settings } from '../../platform/settings';
import { withProgress } from '../state/connection/with-progress';
import type { ViewerState } from '../state/viewer-state';

/** The editor stores a request whole at each key press. */
const LARGEST_BODY = 5e6;

export async function editAsBody(viewer: ViewerState): Promise<void> {
  const tree = viewer.tree.value;
  const node = await tree.settledNode();
  const { done, interruption } = tree.document.status.value;
  if (!done || interruption) throw new Error('The document is not complete, so this value may lack its end.');
  const json = await withProgress('Writing the value', (options) =>
    tree.document.use(valueChannel, options).json(node, settings.value.indent),
  );
  if (json.size > LARGEST_BODY)
    throw new Error(
      `This has ${formatBytes(json.size)}; the editor takes ${formatBytes(LARGEST_BODY)}. Save the node, and send it as a file.`,
    );
  await viewer.host.editAsBody?.(await json.text());
}
