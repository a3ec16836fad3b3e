import { showingView, type Command, type CommandGroup, type Feature } from '../state/feature';
import type { ViewerState } from '../state/viewer-state';
import type * as Actions from './raw-actions';
import { lazy } from '../../ui/lazy';

const inRaw = (
  title: string,
  keys: string[],
  action: (actions: typeof Actions, viewer: ViewerState) => unknown,
): Command => ({
  title,
  keys,
  isAvailable: ({ view }) => view.value === 'raw',
  run: async (viewer) => action(await import('./raw-actions'), viewer),
});

const rawCommands: CommandGroup = {
  title: 'Raw',
  commands: [
    inRaw('Show the text as received', ['1'], ({ showForm }, viewer) => showForm(viewer, 'received')),
    inRaw('Show the text pretty', ['2'], ({ showForm }, viewer) => showForm(viewer, 'pretty')),
    inRaw('Show the text minified', ['3'], ({ showForm }, viewer) => showForm(viewer, 'minified')),
    inRaw('Wrap long lines', ['w'], ({ toggleWrap }, viewer) => toggleWrap(viewer)),
    inRaw('Copy all the text', ['c'], ({ copyAll }, viewer) => copyAll(viewer)),
    inRaw('Save the text…', [], ({ saveText }, viewer) => saveText(viewer)),
  ],
};

export const rawFeature: Feature = {
  view: { id: 'raw', label: 'Raw', Component: lazy(async () => (await import('./raw-view')).RawView) },
  groups: [showingView('raw', { title: 'Show the raw text', keys: ['r'] }), rawCommands],
};
