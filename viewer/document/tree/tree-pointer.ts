import type { NodeId } from '../../../core/json/tag';
import { reportFailure } from '../../ui/toast';
import { openNodeMenu } from '../state/menus';
import { MOST_STICKY_ROWS } from '../state/sticky-rows';
import type { ViewerState } from '../state/viewer-state';
import { followPointer } from './follow-pointer';

/** The row that an event is on, after those of the decoded strings around it. */
function nodesAt({ target }: Event): NodeId[] {
  const nodes: NodeId[] = [];
  for (let at = target instanceof HTMLElement ? target : null; at; at = at.parentElement)
    if (at.matches('.tree-row')) nodes.unshift(Number(at.dataset.node));
  return nodes;
}

/** The row is selected as the button goes down, so that a drag selects it too. */
export function onMouseDown({ tree }: ViewerState, event: MouseEvent): void {
  const [node] = nodesAt(event);
  if (node !== undefined && event.button === 0) reportFailure(() => tree.value.point(node));
}

export async function onClick(viewer: ViewerState, event: MouseEvent): Promise<void> {
  const tree = viewer.tree.value;
  const { target } = event;
  const nodes = nodesAt(event);
  const [node] = nodes;
  if (node === undefined || !(target instanceof HTMLElement)) return;
  // Shift+click selects text.
  if (event.shiftKey) return event.preventDefault();
  const { act } = target.closest<HTMLElement>('[data-act]')?.dataset ?? {};
  const { pointer } = target.closest('a')?.dataset ?? {};
  if (pointer !== undefined && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    return followPointer(viewer, pointer);
  }

  const row = tree.window.fetched.peek()?.rows.find((row) => row.node === node);
  const pointed = target.matches('.tree-sticky *') ? tree.select(node) : tree.point(node);
  if (act === 'details') viewer.showsDetails.value = true;
  else if (act === 'open') {
    const { openInner } = await import('../details/open-inner');
    await openInner({ viewer, document: tree.document, node }, row?.holds === 'JWT' ? 'jwt' : 'json');
  } else if (act === 'fold' && nodes.length === 1)
    await tree.fold({ kind: event.altKey ? 'subtree' : 'node', node, folded: !row?.isFolded });
  else if (act === 'fold' || act === 'decoded' || act === 'whole') await tree.toggle(nodes, act);
  await pointed;
  // "Show less" can be far below the start of its row.
  if (act === 'whole' && row?.isShownWhole)
    tree.scroll.reveal(tree.selection.peek()?.line ?? 0, MOST_STICKY_ROWS);
}

/** `selectedRow` is where the menu opens by key. */
export function onContextMenu(viewer: ViewerState, event: MouseEvent, selectedRow: Element | null): void {
  const tree = viewer.tree.value;
  // The browser's own menu is for links and selected text.
  const isOnLink = event.target instanceof Element && event.target.closest('a');
  if (isOnLink || (event.shiftKey && event.button === 2) || getSelection()?.isCollapsed === false) return;
  event.preventDefault();
  const [node] = nodesAt(event);
  reportFailure(async () => {
    await tree.point(node ?? tree.selected.peek());
    openNodeMenu(viewer, (node === undefined && selectedRow) || { x: event.clientX, y: event.clientY });
  });
}
