import { plural } from '../format-quantity';
import type { Additions } from '../saved/additions';
import { requestsIn, type Item } from '../saved/collection';

function countFolders(items: readonly Item[]): number {
  return items.reduce((sum, item) => sum + (item.kind === 'folder' ? 1 + countFolders(item.items) : 0), 0);
}

/** A phrase for each thing that would be added: “Shop” with 12 requests and 2 folders. */
export function describeAdditions({
  collections = [],
  environments = [],
  history = [],
}: Additions): string[] {
  const countIfAny = (count: number, what: string): string[] => (count > 0 ? [plural(count, what)] : []);
  return [
    ...collections.map((collection) => {
      const counts = [
        plural(requestsIn(collection).length, 'request'),
        ...countIfAny(countFolders(collection.items), 'folder'),
        ...countIfAny(collection.variables.length, 'variable'),
      ];
      return `“${collection.name}” with ${new Intl.ListFormat('en-GB').format(counts)}`;
    }),
    ...environments.map(({ name, variables }) => `“${name}” with ${plural(variables.length, 'variable')}`),
    ...countIfAny(history.length, 'request'),
  ];
}
