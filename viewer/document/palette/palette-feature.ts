import { openingChannel } from '../../../core/messages/settings';
import type { CommandGroup, Feature } from '../state/feature';
import { connect } from '../../platform/connect';

const generalCommands: CommandGroup = {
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
      run: async ({ commandGroups }) => (await import('./key-sheet')).openKeySheet(commandGroups),
    },
    { title: 'Open the workbench', menus: ['main'], run: () => connect(openingChannel).openWorkbench() },
    { title: 'Settings', menus: ['main'], run: () => connect(openingChannel).openSettings() },
  ],
};

export const paletteFeature: Feature = { groups: [generalCommands] };
