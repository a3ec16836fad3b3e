import type { JSX } from 'preact';
import type { ViewerState } from '../shell/viewer-state';

export function DetailsPane({ viewer }: { viewer: ViewerState }): JSX.Element {
  return <div>{viewer.tree.value.selected.value}</div>;
}
