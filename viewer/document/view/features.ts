import { copyCommands } from '../copy/copy-commands';
import { detailsCommands } from '../details/details-commands';
import { diffCommands } from '../changes/diff-commands';
import { exchangeCommands } from '../resend/resend-feature';
import { generalCommands } from '../palette/general-commands';
import { queryCommands } from '../query/query-commands';
import { rawCommands } from '../raw/raw-commands';
import { searchCommands } from '../search/search-commands';
import { viewCommands } from '../state/feature';
import { tableCommands } from '../table/table-commands';
import { foldCommands, moveCommands } from '../tree/tree-commands';
import { typeCommands } from '../type-inference/type-commands';
import type { CommandGroup } from '../state/command';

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
