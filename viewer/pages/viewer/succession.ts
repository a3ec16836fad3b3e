// How the viewer takes the place of the first screen: unseen until it has the same to show, and then at once.
import type { Drawn } from '../../../core/messages/first-screen';
import type { OpenDocument } from '../../document/state/connection/open-document';
import { whenDone, whenStatus } from '../../document/state/connection/when-done';
import { treeOf } from '../../document/state/tree-state';
import './succession.css';

/** With no rows to replace, the viewer shows after this long even if it has none, as when the first string is huge. */
const PATIENCE_MS = 150;

const pause = (milliseconds?: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** `arrived` resolves once the tree is at its kept place or linked node. */
export async function readyToShow(
  document: OpenDocument,
  arrived: Promise<void>,
  drawn?: Drawn,
): Promise<void> {
  const tree = treeOf(document);
  if (drawn?.isWhole) await Promise.all([whenDone(document), arrived]).then(() => tree.settledNode());
  await Promise.race([
    tree.window.whenFresh().catch(() => undefined),
    drawn?.isWhole || drawn?.hasRows
      ? whenStatus(document, ({ bytes, rowCount }) => bytes > 0 && rowCount === 0)
      : pause(PATIENCE_MS),
  ]);
  // The rows are drawn by then.
  await pause();
}

export const setUnseen = (container: HTMLElement, isUnseen: boolean): boolean =>
  container.toggleAttribute('data-unseen', isUnseen);

export async function hideUntil(container: HTMLElement, ready: Promise<void>): Promise<void> {
  setUnseen(container, true);
  await ready;
  setUnseen(container, false);
}
