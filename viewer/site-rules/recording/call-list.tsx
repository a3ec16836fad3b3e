import type { JSX } from 'preact';
import { formatBytes, formatDuration } from '../../../core/format-quantity';
import type { CallId, CallSummary } from '../../../core/rules/recorded-call';
import { KIND_LABELS } from '../../../core/rules/rule-kinds';
import { statusTone } from '../../client/response/status-chip';
import { VirtualList } from '../../ui/virtual-list';

interface CallListProps {
  calls: readonly CallSummary[];
  /** URLs on it are shown without it. */
  origin: string | undefined;
  selected: CallId | undefined;
  onSelect: (id: CallId) => void;
}

const ROW_HEIGHT = 26;

function Status({ status, failure }: CallSummary): JSX.Element {
  if (status) return <span class={`badge ${statusTone(status)}`}>{status}</span>;
  if (failure) return <span class="badge danger">Failed</span>;
  // A response to a "no-cors" call has the status 0.
  return <span class="badge">{status === 0 ? 'Opaque' : 'Pending'}</span>;
}

export function CallList({ calls, origin, selected, onSelect }: CallListProps): JSX.Element {
  const selectedAt = calls.findIndex(({ id }) => id === selected);
  const onKeyDown = (event: KeyboardEvent): void => {
    const targets: Record<string, number> = {
      ArrowUp: selectedAt - 1,
      ArrowDown: selectedAt + 1,
      Home: 0,
      End: calls.length - 1,
    };
    const target = calls[targets[event.key] ?? -1];
    if (!target) return;
    event.preventDefault();
    onSelect(target.id);
  };
  const renderRow = (call: CallSummary): JSX.Element => {
    const { id, method, url, acting, body, totalMs } = call;
    return (
      <div
        key={id}
        class="capture-row inline"
        role="option"
        aria-selected={id === selected}
        onClick={() => onSelect(id)}
      >
        <span class="capture-status">
          <Status {...call} />
        </span>
        <code class="capture-method truncate">{method}</code>
        <code class="grow truncate" title={url}>
          {origin && url.startsWith(`${origin}/`)
            ? url.slice(origin.length)
            : url.replace(/^https?:\/\//, '')}
        </code>
        {acting.length > 0 && (
          <span class="badge warning truncate capture-rules">
            {acting.map((kind) => KIND_LABELS[kind]).join(', ')}
          </span>
        )}
        <span class="capture-figure capture-size muted">
          {body && `${body.cut ? '> ' : ''}${formatBytes(body.bytes)}`}
        </span>
        <span class="capture-figure muted">{totalMs !== undefined && formatDuration(totalMs)}</span>
      </div>
    );
  };
  return (
    <div class="capture-list column grow">
      <VirtualList
        label="Recorded calls"
        role="listbox"
        items={calls}
        rowHeight={ROW_HEIGHT}
        revealed={selectedAt < 0 ? calls.length - 1 : selectedAt}
        renderRow={renderRow}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
