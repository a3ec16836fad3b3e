import type { CommandGroup } from '../state/command';
import { hasRows } from '../state/viewer-state';

export const detailsCommands: CommandGroup = {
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
