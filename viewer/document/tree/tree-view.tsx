import type { JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { Kind } from '../../../core/json/tag';
import type { Row } from '../../../core/tree/row';
import { rowHeight, settings } from '../../platform/settings';
import type { ScrollModel } from '../../ui/scroll/scroll-model';
import { Scroller } from '../../ui/scroll/scroller';
import { useTextSelection } from '../../ui/selection/use-text-selection';
import { reportFailure } from '../../ui/toast';
import { mismatchesOf } from '../state/mismatches';
import { MOST_STICKY_ROWS, stickyRows } from '../state/sticky-rows';
import { useLostFocus } from '../state/use-view';
import { useViewSelection } from '../state/view-selection';
import type { ViewerState } from '../state/viewer-state';
import { isOn } from './reading-options';
import { indentsAmong, treeClass, unitOf } from './tree-layout';
import { onClick, onContextMenu, onMouseDown } from './tree-pointer';
import { TreeRow } from './tree-row';
import { treeSelection } from './tree-selection';

const currentMark = ({ key, value }: Row): number | undefined =>
  [key, value].flatMap((text) => text?.marks?.find((mark) => mark.isCurrent)?.end ?? []).at(0);

/** The current match can lie far to the side of a long row, or far down in a tall one. */
function revealInRow(scroller: HTMLElement, scroll: ScrollModel, line: number): void {
  const mark = scroller.querySelector('[role=treeitem] mark.current');
  const [box, row] = [mark, mark?.closest('.tree-row')].map((element) => element?.getBoundingClientRect());
  if (!box || !row) return;
  const into = Math.floor((box.top - row.top) / rowHeight.peek());
  if (into > 0) scroll.revealWell(line, MOST_STICKY_ROWS, into);
  const { clientWidth } = scroller;
  const x = box.left - scroller.getBoundingClientRect().left;
  if (x < 0 || x + box.width > clientWidth) scroller.scrollLeft += x - clientWidth / 2;
}

export function TreeView({ viewer }: { viewer: ViewerState }): JSX.Element {
  const tree = viewer.tree.value;
  const { from, rows, rowsAbove, lineAt } = tree.window.drawn.value;
  const fetched = tree.window.fetched.value;
  const selected = tree.selected.value;
  const idPrefix = `${useId()}-node-`;
  const element = useRef<HTMLDivElement>(null);
  const selection = useMemo(() => treeSelection(tree), [tree]);
  useTextSelection(element, selection);
  useViewSelection(viewer, selection);
  useLostFocus(viewer);

  const shownMatch = useRef('');
  useLayoutEffect(() => {
    const at = rows.findIndex((row) => currentMark(row) !== undefined);
    const row = rows[at];
    const match = row && `${row.node} ${row.value.from} ${currentMark(row)}`;
    if (!match || match === shownMatch.current || !element.current) return;
    shownMatch.current = match;
    revealInRow(element.current, tree.scroll, from + at);
  });

  const unit = unitOf(settings.value.indent);
  const base = viewer.source.value.name;
  const indentsOf = indentsAmong(rows);

  const sticky = fetched ? stickyRows(fetched, lineAt) : [];
  return (
    <Scroller
      model={tree.scroll}
      elementRef={element}
      class={treeClass(isOn('wrap'), isOn('lineBreaks'))}
      style={{ '--indent': `${unit.length}ch` }}
      role="tree"
      aria-label="Document"
      aria-busy={!tree.document.status.value.done || !fetched}
      aria-activedescendant={rows.some((row) => row.node === selected) ? idPrefix + selected : undefined}
      linesAbove={rowsAbove}
      firstLine={from}
      onMouseDown={(event) => onMouseDown(viewer, event)}
      onClick={(event) => reportFailure(() => onClick(viewer, event))}
      onContextMenu={(event) => onContextMenu(viewer, event, document.getElementById(idPrefix + selected))}
      overlay={
        sticky.length > 0 && (
          <div class="tree-sticky" aria-hidden="true">
            {sticky.map((row) => (
              <TreeRow key={row.node} row={row} unit={unit} indents={indentsOf(row)} base={base} />
            ))}
          </div>
        )
      }
    >
      {rows.map((row) => (
        <TreeRow
          key={row.node}
          {...{ row, unit, base, idPrefix }}
          indents={indentsOf(row)}
          isSelected={row.node === selected}
          mismatch={
            row.kind === Kind.Close ? undefined : mismatchesOf(tree.document)?.rows.get(row.node)?.message
          }
        />
      ))}
    </Scroller>
  );
}
