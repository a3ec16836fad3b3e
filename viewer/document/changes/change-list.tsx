import type { ComponentChild, JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { ChangeRow } from '../../../core/messages/diff';
import type { LineWindow, Lines } from '../../ui/scroll/line-window';
import { Scroller } from '../../ui/scroll/scroller';
import { useLostFocus, useSearchTarget } from '../state/use-view';
import type { ViewerState } from '../state/viewer-state';
import { visibleText } from '../../ui/visible-text';
import { markedText } from '../../ui/marked-text';
import { keyOf } from '../../ui/read-key';
import { reportFailure } from '../../ui/toast';
import { showChange } from './diff-actions';
import type { DiffState } from './diff-state';

const PART_CLASSES = ['json-key', 'change-before', 'change-after'];

function partsOf({ text: whole, marks = [] }: ChangeRow): ComponentChild[] {
  let next = 0;
  return whole.split('\t').map((text, at) => {
    const from = next;
    next += text.length + 1;
    const inside = marks
      .filter(({ start, end }) => end > from && start < from + text.length)
      .map((mark) => ({ ...mark, start: Math.max(0, mark.start - from), end: mark.end - from }));
    return (
      text && (
        <span class={PART_CLASSES[at]} title={text}>
          {markedText({ text, marks: inside }, visibleText)}
        </span>
      )
    );
  });
}

interface ChangeListProps {
  viewer: ViewerState;
  diff: DiffState;
  window: LineWindow<Lines<ChangeRow>>;
}

export function ChangeList({ viewer, diff, window }: ChangeListProps): JSX.Element {
  const { top, from, rows } = window.drawn.value;
  const current = diff.current.value;
  const currentId = useId();
  useSearchTarget(viewer, diff.searchTarget);
  useLostFocus(viewer);

  const onKeyDown = (event: KeyboardEvent): void => {
    const page = Math.floor(diff.scroll.linesInView.peek());
    const steps: Record<string, number> = {
      ArrowDown: 1,
      j: 1,
      ArrowUp: -1,
      k: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    const step = steps[keyOf(event)];
    if (!step) return;
    event.preventDefault();
    diff.goTo(diff.current.peek() + step);
  };

  return (
    <Scroller
      model={diff.scroll}
      class="changes"
      role="listbox"
      aria-label="Changes"
      aria-busy={rows.length === 0}
      aria-activedescendant={rows[current - from] && currentId}
      linesAbove={top - from}
      onKeyDown={onKeyDown}
    >
      {rows.map((row, at) => (
        <div
          key={from + at}
          id={from + at === current ? currentId : undefined}
          class={`change ${row.kind}`}
          role="option"
          aria-selected={from + at === current}
          aria-posinset={from + at + 1}
          aria-setsize={diff.scroll.lineCount.value}
          onClick={() => diff.goTo(from + at)}
          onDblClick={() => reportFailure(() => showChange(viewer))}
        >
          <span class="change-kind">{row.kind}</span>
          {partsOf(row)}
        </div>
      ))}
    </Scroller>
  );
}
