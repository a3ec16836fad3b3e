import type { JSX } from 'preact';
import { formatBytes, formatDuration } from '../../../core/format-quantity';
import './status-chip.css';

interface StatusChipProps {
  status: number;
  reason?: string;
  bytes?: number;
  totalMs?: number;
  /** Whether the headers are showing. */
  expanded: boolean;
  onToggle: () => void;
}

export function statusTone(status: number): string {
  return status >= 400 ? 'danger' : status >= 300 ? 'warning' : 'success';
}

/** "200 · 1.2 MB · 84 ms", and the way to the headers. */
export function StatusChip({
  status,
  reason,
  bytes,
  totalMs,
  expanded,
  onToggle,
}: StatusChipProps): JSX.Element {
  return (
    <button
      type="button"
      class="button quiet status-chip"
      title="Headers and timing"
      aria-expanded={expanded}
      onClick={onToggle}
    >
      <span>
        <b class={statusTone(status)}>{reason ? `${status} ${reason}` : status}</b>
        <span class="status-chip-figures">
          {bytes !== undefined && ` · ${formatBytes(bytes)}`}
          {totalMs !== undefined && ` · ${formatDuration(totalMs)}`}
        </span>
      </span>
    </button>
  );
}
