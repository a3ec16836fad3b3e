import type { CommandGroup, Feature } from '../state/feature';
import { hasRows } from '../state/viewer-state';
import { lazy } from '../../ui/lazy';

const detailsCommands: CommandGroup = {
  title: 'Details',
  commands: [
    {
      title: 'Show details',
      keys: ['i'],
      menus: ['node'],
      isAvailable: hasRows,
      isChecked: ({ showsDetails }) => showsDetails.value,
      run: ({ showsDetails }) => (showsDetails.value = !showsDetails.value),
    },
  ],
};

export const detailsFeature: Feature = {
  groups: [detailsCommands],
  pane: {
    isShown: ({ showsDetails }) => showsDetails.value,
    Component: lazy(async () => (await import('./details-pane')).DetailsPane),
  },
};
