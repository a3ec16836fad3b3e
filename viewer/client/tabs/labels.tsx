import type { JSX } from 'preact';
import { isSocketUrl } from '../../../core/http/browser-limits';

const SHORT_METHODS: Record<string, string> = { DELETE: 'DEL', OPTIONS: 'OPT' };

/** A WebSocket's handshake is a GET, but nobody thinks of it as one. */
export const shownMethod = ({ method, url }: { method: string; url: string }): string =>
  isSocketUrl(url) ? 'WS' : method;

export function MethodLabel({ method }: { method: string }): JSX.Element {
  const name = method.toUpperCase();
  return (
    <span class="workbench-method truncate" data-method={name}>
      {SHORT_METHODS[name] ?? name}
    </span>
  );
}

export function StatusLabel({ status }: { status?: number }): JSX.Element {
  const tone = !status || status >= 400 ? 'danger' : status >= 300 ? 'warning' : 'success';
  return <span class={`badge ${tone}`}>{status || 'Failed'}</span>;
}
