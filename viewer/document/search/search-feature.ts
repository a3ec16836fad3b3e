import type { CommandGroup, Feature } from '../state/feature';
import { SearchField } from './search-field';

const searchCommands: CommandGroup = {
  title: 'Search',
  commands: [
    { title: 'Search', keys: ['Mod+f', '/'], run: (viewer) => viewer.focusField('Search') },
    { title: 'Next match', keys: ['n', 'Mod+g', 'F3'], run: ({ search }) => search.step(1) },
    { title: 'Previous match', keys: ['N', 'Mod+Shift+g', 'Shift+F3'], run: ({ search }) => search.step(-1) },
    {
      title: 'Filter to matches',
      keys: ['f'],
      inTree: true,
      isChecked: ({ search }) => search.filters.value,
      run: ({ search }) => (search.filters.value = !search.filters.value),
    },
    {
      title: 'End the search',
      keys: ['Escape'],
      isAvailable: ({ search }) => search.query.value.text !== '',
      run: ({ search }) => search.change({ text: '' }),
    },
  ],
};

export const searchFeature: Feature = { Field: SearchField, groups: [searchCommands] };
