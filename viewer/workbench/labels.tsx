import type { JSX } from 'preact';

const SHORT_METHODS: Record<string, string> = { DELETE: 'DEL', OPTIONS: 'OPT' };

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
