import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { BodyHit } from '../../../core/calls/search-bodies';
import type { CallId, CallSummary } from '../../../core/rules/recorded-call';
import { openMenu, type MenuEntry } from '../../ui/menu';
import { keyOf } from '../../ui/read-key';
import { VirtualList } from '../../ui/virtual-list';
import { CallRow, rowId } from './call-row';

interface CallListProps {
  label: string;
  calls: readonly CallSummary[];
  origin: string | undefined;
  /** While bodies are searched: what was found in each of the calls. */
  hits: ReadonlyMap<CallId, BodyHit> | undefined;
  selected: CallId | undefined;
  onSelect: (id: CallId | undefined) => void;
  /** Moves the focus into the selected call. */
  onEnter: () => void;
  menuOf: (call: CallSummary) => MenuEntry[];
}

const ROW_HEIGHT = 26;
const HIT_ROW_HEIGHT = 44;

export function CallList(props: CallListProps): JSX.Element {
  const { label, calls, origin, hits, selected, onSelect, onEnter, menuOf } = props;
  const rowHeight = hits ? HIT_ROW_HEIGHT : ROW_HEIGHT;
  const selectedAt = calls.findIndex(({ id }) => id === selected);
  const current = calls[selectedAt];

  // New calls stay in view, until the user scrolls away from them.
  const followsEnd = useRef(true);
  const onScroll = ({ target }: Event): void => {
    if (target instanceof Element)
      followsEnd.current = target.scrollHeight - target.scrollTop - target.clientHeight < rowHeight;
  };
  const end = followsEnd.current ? calls.length - 1 : undefined;

  const onKeyDown = (event: KeyboardEvent): void => {
    const list = event.currentTarget as Element;
    const page = Math.max(1, Math.floor(list.clientHeight / rowHeight) - 1);
    const key = keyOf(event);
    const target = {
      ArrowUp: current ? selectedAt - 1 : Infinity,
      ArrowDown: selectedAt + 1,
      PageUp: selectedAt - page,
      PageDown: selectedAt + page,
      Home: 0,
      End: Infinity,
    }[key];
    if (target !== undefined) onSelect(calls[Math.max(0, Math.min(target, calls.length - 1))]?.id);
    else if (current && key === 'Enter') onEnter();
    else if (current && key === 'Escape') onSelect(undefined);
    else if (current && (key === 'ContextMenu' || key === 'Shift+F10'))
      openMenu('Call actions', menuOf(current), document.getElementById(rowId(current.id)) ?? list);
    else return;
    event.preventDefault();
  };

  const renderRow = (call: CallSummary): JSX.Element => (
    <CallRow
      key={call.id}
      call={call}
      origin={origin}
      hit={hits?.get(call.id)}
      isSelected={call.id === selected}
      onSelect={() => onSelect(call.id)}
      onMenu={(event) => {
        event.preventDefault();
        onSelect(call.id);
        openMenu('Call actions', menuOf(call), { x: event.clientX, y: event.clientY });
      }}
    />
  );
  return (
    <div class="call-list column grow" onScrollCapture={onScroll}>
      <VirtualList
        label={label}
        role="listbox"
        items={calls}
        rowHeight={rowHeight}
        revealed={current ? selectedAt : hits ? 0 : end}
        activeId={current && rowId(current.id)}
        renderRow={renderRow}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
