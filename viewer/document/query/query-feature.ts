import type { CommandGroup, Feature } from '../state/feature';
import { resultsIn } from './shown-results';
import { QueryField } from './query-field';

const queryCommands: CommandGroup = {
  title: 'Query',
  commands: [
    { title: 'Query with JSONPath or jq', keys: ['q'], run: (viewer) => viewer.focusField('Query') },
    {
      title: 'Show in document',
      keys: ['o'],
      menus: ['node'],
      isAvailable: (viewer) => Boolean(resultsIn(viewer)?.showOrigin),
      run: async (viewer) => resultsIn(viewer)?.showOrigin?.(await viewer.tree.value.settledNode()),
    },
  ],
};

export const queryFeature: Feature = { Field: QueryField, groups: [queryCommands] };
