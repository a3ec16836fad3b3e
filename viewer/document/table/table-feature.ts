import { showingView, type Feature } from '../state/feature';
import { tableCommands } from './table-commands';
import { lazy } from '../../ui/lazy';

export const tableFeature: Feature = {
  view: {
    id: 'table',
    label: 'Table',
    Component: lazy(async () => (await import('./table-view')).TableView),
  },
  groups: [showingView('table', { title: 'Show as a table', keys: ['T'], menus: ['node'] }), tableCommands],
};
