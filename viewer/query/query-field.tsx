import type { JSX } from 'preact';
import type { ViewerState } from '../shell/viewer-state';

export function QueryField({ viewer }: { viewer: ViewerState }): JSX.Element {
  return (
    <input
      class="field code"
      style={{ flex: '2 1 180px' }}
      aria-label="Query"
      placeholder="$.path or jq"
      disabled={!viewer}
    />
  );
}
