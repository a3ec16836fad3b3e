import { copyCommands } from '../copy/copy-commands';
import { generalCommands } from '../palette/general-commands';
import { searchCommands } from '../search/search-commands';
import { foldCommands, moveCommands } from '../tree/tree-commands';
import type { CommandGroup } from './command';

/** In the order that menus and the sheet of keys show them. */
export const COMMAND_GROUPS: CommandGroup[] = [
  copyCommands,
  foldCommands,
  searchCommands,
  moveCommands,
  generalCommands,
];
