import { changesFeature } from '../changes/changes-feature';
import { copyFeature } from '../copy/copy-feature';
import { detailsFeature } from '../details/details-feature';
import { encodingFeature } from '../encoding/encoding-feature';
import { foldingFeature } from '../folding/folding-feature';
import { mismatchesFeature } from '../mismatches/mismatches-feature';
import { paletteFeature } from '../palette/palette-feature';
import { printFeature } from '../print/print-feature';
import { queryFeature } from '../query/query-feature';
import { rawFeature } from '../raw/raw-feature';
import { reloadFeature } from '../reload/reload-feature';
import { resendFeature } from '../resend/resend-feature';
import { searchFeature } from '../search/search-feature';
import { tableFeature } from '../table/table-feature';
import { treeFeature } from '../tree/tree-feature';
import { typeInferenceFeature } from '../type-inference/type-inference-feature';
import type { CommandGroup, Feature } from '../state/feature';

/** In the order that tabs, menus and the sheet of keys show them. */
export const FEATURES: Feature[] = [
  copyFeature,
  printFeature,
  typeInferenceFeature,
  detailsFeature,
  foldingFeature,
  searchFeature,
  queryFeature,
  treeFeature,
  tableFeature,
  rawFeature,
  changesFeature,
  encodingFeature,
  resendFeature,
  mismatchesFeature,
  reloadFeature,
  paletteFeature,
];

export const VIEWS = FEATURES.flatMap(({ view }) => view ?? []);

const groups = FEATURES.flatMap(({ groups = [] }) => groups);

export const COMMAND_GROUPS = [...Map.groupBy(groups, ({ title }) => title)].map(
  ([title, parts]): CommandGroup => ({ title, commands: parts.flatMap(({ commands }) => commands) }),
);
