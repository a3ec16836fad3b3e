import { showingView, type Command, type CommandGroup, type Feature } from '../state/feature';
import type { ViewerState } from '../state/viewer-state';
import type * as Actions from './diff-actions';
import { lazy } from '../../ui/lazy';

type Action = (actions: typeof Actions, viewer: ViewerState) => unknown;

const anywhere = (title: string, action: Action): Command => ({
  title,
  run: async (viewer) => action(await import('./diff-actions'), viewer),
});

const inChanges = (title: string, key: string, action: Action): Command => ({
  ...anywhere(title, action),
  keys: [key],
  isAvailable: ({ view }) => view.value === 'changes',
});

const diffCommands: CommandGroup = {
  title: 'Changes',
  commands: [
    inChanges('Next change', ']', ({ diffOf }, viewer) => diffOf(viewer).value?.step(1)),
    inChanges('Previous change', '[', ({ diffOf }, viewer) => diffOf(viewer).value?.step(-1)),
    inChanges('Show the change in the tree', 'Enter', ({ showChange }, viewer) => showChange(viewer)),
    inChanges('Copy as JSON Patch', 'C', ({ copyPatch }, viewer) => copyPatch(viewer)),
    anywhere('Compare with pasted text…', ({ compareWithPasted }, viewer) => compareWithPasted(viewer)),
    anywhere('Compare with a file…', ({ compareWithFile }, viewer) => compareWithFile(viewer)),
  ],
};

export const changesFeature: Feature = {
  view: {
    id: 'changes',
    label: 'Changes',
    Component: lazy(async () => (await import('./changes-view')).ChangesView),
  },
  groups: [showingView('changes', { title: 'Show the changes', keys: ['d'] }), diffCommands],
};
