import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import type { Row } from '../../../core/tree/row';
import { openNodeMenu } from '../state/menus';
import { Scroller } from '../../ui/scroll/scroller';
import { settings } from '../../platform/settings';
import type { ViewerState } from '../state/viewer-state';
import { reportFailure } from '../../ui/toast';
import { stickyRows } from '../state/sticky-rows';
import { TreeRow } from './tree-row';
import './tree.css';

const TAB_WIDTH = 4;
/** Deeper than this, the left margin is folded away in steps of this size, so that rows stay on screen. */
const INDENT_STEP = 16;
const MOST_INDENTS = 10 * INDENT_STEP;
const SIDE_MARGIN = 80;

/** The node and the part of its row that an event is on. */
function hit({ target }: Event): { node: number; act?: string; isSticky: boolean } | undefined {
  const row = target instanceof Element ? target.closest<HTMLElement>('.tree-row') : null;
  if (!row || !(target instanceof HTMLElement)) return undefined;
  return { node: Number(row.dataset.node), act: target.dataset.act, isSticky: row.matches('.tree-sticky *') };
}

function revealSideways(scroller: HTMLElement): void {
  const mark = scroller.querySelector('[role=treeitem] mark.current')?.getBoundingClientRect();
  const left = scroller.getBoundingClientRect().left;
  if (!mark || (mark.left >= left && mark.right <= left + scroller.clientWidth)) return;
  scroller.scrollLeft += mark.right - left - scroller.clientWidth + SIDE_MARGIN;
}

export function TreeView({ viewer }: { viewer: ViewerState }): JSX.Element {
  const tree = viewer.tree.value;
  const { top, from, rows } = tree.window.drawn.value;
  const fetched = tree.window.fetched.value;
  const selected = tree.selected.value;
  const idPrefix = `${useId()}-node-`;
  const element = useRef<HTMLDivElement>(null);

  const shownMatch = useRef('');
  useLayoutEffect(() => {
    const current = rows.flatMap(({ node, key, value }) =>
      [...(key?.marks ?? []), ...(value.marks ?? [])]
        .filter((mark) => mark.isCurrent)
        .map((mark) => `${node} ${mark.end}`),
    )[0];
    if (current && current !== shownMatch.current && element.current) revealSideways(element.current);
    shownMatch.current = current ?? shownMatch.current;
  });

  const unit = settings.value.indent.replace('\t', ' '.repeat(TAB_WIDTH));
  const leastDepth = Math.min(...rows.map((row) => row.depth));
  const hiddenDepth = Math.max(0, Math.floor(leastDepth / INDENT_STEP) - 1) * INDENT_STEP;
  const indentOf = ({ depth }: Row): string =>
    unit.repeat(Math.max(0, Math.min(depth - hiddenDepth, MOST_INDENTS)));

  const onClick = (event: MouseEvent): void => {
    const { node = -1, act, isSticky } = hit(event) ?? {};
    if (node < 0) return;
    reportFailure(() => (isSticky ? tree.select(node) : tree.point(node)));
    if (act === 'details') viewer.showsDetails.value = true;
    if (act !== 'toggle') return;
    const folded = !rows.find((row) => row.node === node)?.isFolded;
    reportFailure(() => tree.fold({ kind: event.altKey ? 'subtree' : 'node', node, folded }));
  };

  const onContextMenu = (event: MouseEvent): void => {
    // The browser's own menu is for links and selected text.
    const isOnLink = event.target instanceof Element && event.target.closest('a');
    if (isOnLink || (event.shiftKey && event.button === 2) || getSelection()?.toString()) return;
    event.preventDefault();
    const node = hit(event)?.node;
    const anchor = node === undefined ? document.getElementById(idPrefix + selected) : null;
    reportFailure(async () => {
      await tree.point(node ?? selected);
      openNodeMenu(viewer, anchor ?? { x: event.clientX, y: event.clientY });
    });
  };

  const sticky = fetched ? stickyRows(fetched, top) : [];
  return (
    <Scroller
      model={tree.scroll}
      elementRef={element}
      class="tree"
      style={{ '--indent': `${unit.length}ch` }}
      role="tree"
      aria-label="Document"
      aria-busy={!tree.document.status.value.done || !fetched}
      aria-activedescendant={rows.some((row) => row.node === selected) ? idPrefix + selected : undefined}
      linesAbove={top - from}
      onClick={onClick}
      onContextMenu={onContextMenu}
      overlay={
        sticky.length > 0 && (
          <div class="tree-sticky" aria-hidden="true">
            {sticky.map((row) => (
              <TreeRow key={row.node} row={row} indent={indentOf(row)} />
            ))}
          </div>
        )
      }
    >
      {rows.map((row) => (
        <TreeRow
          key={row.node}
          row={row}
          indent={indentOf(row)}
          idPrefix={idPrefix}
          isSelected={row.node === selected}
        />
      ))}
    </Scroller>
  );
}
