import { openingChannel } from '../../../core/messages/settings';
import type { CommandGroup } from '../state/command';
import { connect } from '../../platform/connect';

export const generalCommands: CommandGroup = {
  title: 'General',
  commands: [
    {
      title: 'All commands…',
      keys: ['Mod+k'],
      menus: ['main'],
      run: async (viewer) => (await import('./palette')).openPalette(viewer),
    },
    {
      title: 'Keyboard shortcuts',
      keys: ['?'],
      menus: ['main'],
      run: async () => (await import('./key-sheet')).openKeySheet(),
    },
    { title: 'Open the workbench', menus: ['main'], run: () => connect(openingChannel).openWorkbench() },
    { title: 'Settings', menus: ['main'], run: () => connect(openingChannel).openSettings() },
  ],
};
