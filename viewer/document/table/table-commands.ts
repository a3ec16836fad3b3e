import type { Command, CommandGroup } from '../state/feature';
import type { TABLE_ACTIONS } from './table-actions';

const inTable = (title: string, name: keyof typeof TABLE_ACTIONS, ...keys: string[]): Command => ({
  title,
  keys,
  isAvailable: ({ view }) => view.value === 'table',
  run: async (viewer) => (await import('./table-actions')).act(name, viewer),
});

export const cellCommands = [
  inTable('Show the cell in the tree', 'showNode', 'Enter'),
  inTable('Open the cell’s array as a table', 'openCell', 'a'),
  inTable('Copy the cell', 'copyValue', 'c', 'y'),
  inTable('Copy the cell’s path', 'copyPath', 'p'),
];

export const columnCommands = [
  inTable('Sort by this column', 'sort', 's'),
  inTable('Hide this column', 'hideColumn', 'x'),
  inTable('Show all columns', 'showColumns', 'X'),
];

export const exportCommands = [
  inTable('Save as CSV', 'saveCsv', 'e'),
  inTable('Save as CSV, long numbers as text', 'saveGuardedCsv'),
  inTable('Copy the table for a spreadsheet', 'copyTable', 'C'),
];

export const tableCommands: CommandGroup = {
  title: 'Table',
  commands: [...cellCommands, ...columnCommands, ...exportCommands],
};
