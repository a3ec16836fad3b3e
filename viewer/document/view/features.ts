import { copyCommands } from '../copy/copy-commands';
import { detailsCommands } from '../details/details-commands';
import { diffCommands } from '../diff/diff-commands';
import { exchangeCommands } from '../exchange/exchange-commands';
import { generalCommands } from '../palette/general-commands';
import { queryCommands } from '../query/query-commands';
import { rawCommands } from '../raw/raw-commands';
import { searchCommands } from '../search/search-commands';
import { viewCommands } from '../shell/view-commands';
import { tableCommands } from '../table/table-commands';
import { foldCommands, moveCommands } from '../tree/tree-commands';
import { typeCommands } from '../types/type-commands';
import type { CommandGroup } from './command';

/** In the order that menus and the sheet of keys show them. */
export const COMMAND_GROUPS: CommandGroup[] = [
  copyCommands,
  typeCommands,
  detailsCommands,
  foldCommands,
  searchCommands,
  queryCommands,
  moveCommands,
  viewCommands,
  tableCommands,
  rawCommands,
  diffCommands,
  exchangeCommands,
  generalCommands,
];
