import type { ComponentType } from 'preact';
import { TreeView } from '../tree/tree-view';
import { lazy } from '../../ui/lazy';
import type { ViewerState } from '../state/viewer-state';

export type ViewId = 'tree' | 'table' | 'raw' | 'changes';

export interface View {
  id: ViewId;
  label: string;
  /** Fills a flex column. All but the tree load on first use, through `lazy`. */
  Component: ComponentType<{ viewer: ViewerState }>;
}

export const VIEWS: View[] = [
  { id: 'tree', label: 'Tree', Component: TreeView },
  {
    id: 'table',
    label: 'Table',
    Component: lazy(async () => (await import('../table/table-view')).TableView),
  },
  { id: 'raw', label: 'Raw', Component: lazy(async () => (await import('../raw/raw-view')).RawView) },
  {
    id: 'changes',
    label: 'Changes',
    Component: lazy(async () => (await import('../changes/changes-view')).ChangesView),
  },
];
