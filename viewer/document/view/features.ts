import { copyCommands } from '../copy/copy-feature';
import { detailsCommands } from '../details/details-feature';
import { diffCommands } from '../changes/changes-feature';
import { exchangeCommands } from '../resend/resend-feature';
import { generalCommands } from '../palette/palette-feature';
import { queryCommands } from '../query/query-feature';
import { rawCommands } from '../raw/raw-feature';
import { searchCommands } from '../search/search-feature';
import { viewCommands } from '../state/feature';
import { tableCommands } from '../table/table-commands';
import { foldCommands, moveCommands } from '../tree/tree-feature';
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
