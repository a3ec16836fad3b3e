import type { Command, CommandGroup, Feature } from '../state/feature';
import { hasRows, type ViewerState } from '../state/viewer-state';

const DEPTH_KEYS = [2, 3, 4, 5, 6, 7, 8, 9];
const DEPTHS_IN_MENU = [2, 3];

function folding(title: string, keys: string[], menus: Command['menus'], run: Command['run']): Command {
  return { title, keys, menus, inTree: true, isAvailable: hasRows, run };
}

async function foldSubtree({ tree }: ViewerState, folded: boolean): Promise<void> {
  await tree.value.fold({ kind: 'subtree', node: await tree.value.settledNode(), folded });
}

const openTo = (openDepth: number | null) => (viewer: ViewerState) =>
  viewer.tree.value.fold({ kind: 'depth', openDepth });

const foldCommands: CommandGroup = {
  title: 'Fold',
  commands: [
    folding('Fold or unfold', ['Enter', 'Space'], [], ({ tree }) => tree.value.move('toggle')),
    folding('Expand subtree', ['*', 'Shift+ArrowRight'], ['node'], (viewer) => foldSubtree(viewer, false)),
    folding('Fold subtree', ['Shift+ArrowLeft'], ['node'], (viewer) => foldSubtree(viewer, true)),
    folding('Expand all', ['+', '=', '0'], ['main'], openTo(null)),
    // The root stays open: one folded row would show nothing.
    folding('Fold all', ['-', '1'], ['main'], openTo(1)),
    ...DEPTH_KEYS.map((depth) =>
      folding(
        `Fold to depth ${depth}`,
        [String(depth)],
        DEPTHS_IN_MENU.includes(depth) ? ['main'] : [],
        openTo(depth),
      ),
    ),
    {
      ...folding(
        'Sort keys',
        ['s'],
        ['main'],
        ({ tree }) => (tree.value.sortsKeys.value = !tree.value.sortsKeys.value),
      ),
      isChecked: ({ tree }) => tree.value.sortsKeys.value,
    },
  ],
};

export const foldingFeature: Feature = { groups: [foldCommands] };
