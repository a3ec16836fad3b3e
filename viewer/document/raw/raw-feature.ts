import type { Command, CommandGroup } from '../state/command';
import type { ViewerState } from '../state/viewer-state';
import type * as Actions from './raw-actions';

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

export const rawCommands: CommandGroup = {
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
