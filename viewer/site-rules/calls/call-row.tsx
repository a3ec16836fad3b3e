import type { JSX } from 'preact';
import type { BodyHit } from '../../../core/calls/search-bodies';
import { formatBytes, formatDuration } from '../../../core/format-quantity';
import type { CallId, CallSummary } from '../../../core/rules/recorded-call';
import { KIND_LABELS } from '../../../core/rules/rule-kinds';
import { statusTone } from '../../client/response/status-chip';
import { visibleText } from '../../ui/visible-text';

interface CallRowProps {
  call: CallSummary;
  /** URLs on it are shown without it. */
  origin: string | undefined;
  hit: BodyHit | undefined;
  isSelected: boolean;
  onSelect: () => void;
  onMenu: (event: MouseEvent) => void;
}

export const rowId = (id: CallId): string => `call-${id}`;

function Status({ status, failure }: CallSummary): JSX.Element {
  if (status) return <span class={`badge ${statusTone(status)}`}>{status}</span>;
  if (failure) return <span class="badge danger">Failed</span>;
  // A response to a "no-cors" call has the status 0.
  return <span class="badge">{status === 0 ? 'Opaque' : 'Pending'}</span>;
}

export function CallRow({ call, origin, hit, isSelected, onSelect, onMenu }: CallRowProps): JSX.Element {
  const { id, method, url, operation, acting, body, totalMs } = call;
  const [, callOrigin, host, path = url] = /^(https?:\/\/([^/]*))(.*)/s.exec(url) ?? [];
  return (
    <div
      id={rowId(id)}
      class={hit ? 'call-row found' : 'call-row'}
      role="option"
      aria-selected={isSelected}
      onClick={onSelect}
      onContextMenu={onMenu}
    >
      <div class="inline">
        <span class="call-status">
          <Status {...call} />
        </span>
        <code class="call-method truncate">{method}</code>
        <code class="call-target grow" title={operation ? `${operation}\n${url}` : url}>
          {operation && <b class="truncate">{operation} </b>}
          {callOrigin !== origin && <span class="call-host truncate muted">{host}</span>}
          <span class={operation ? 'truncate muted' : 'truncate'}>{path}</span>
        </code>
        {acting.length > 0 && (
          <span class="badge warning truncate call-rules">
            {acting.map((kind) => KIND_LABELS[kind]).join(', ')}
          </span>
        )}
        <span class="call-figure call-size muted">
          {body && `${body.cut ? '> ' : ''}${formatBytes(body.bytes)}`}
        </span>
        <span class="call-figure muted">{totalMs !== undefined && formatDuration(totalMs)}</span>
      </div>
      {hit && (
        <code class="call-excerpt truncate muted">
          {hit.side === 'request' && <span class="badge">Sent</span>}
          {visibleText(hit.before)}
          <mark>{visibleText(hit.match)}</mark>
          {visibleText(hit.after)}
        </code>
      )}
    </div>
  );
}
