import type { CommandGroup } from '../commands/command';
import { hasRows } from '../shell/viewer-state';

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
