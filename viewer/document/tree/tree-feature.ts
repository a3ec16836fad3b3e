import type { Move } from '../../../core/tree/tree-model';
import type { Command, CommandGroup } from '../state/command';
import { hasRows, type ViewerState } from '../state/viewer-state';

const DEPTH_KEYS = [2, 3, 4, 5, 6, 7, 8, 9];
const DEPTHS_IN_MENU = [2, 3];

function moving(title: string, keys: string[], move: Move | ((viewer: ViewerState) => Move)): Command {
  const run = (viewer: ViewerState): unknown =>
    viewer.tree.value.move(typeof move === 'function' ? move(viewer) : move);
  return { title, keys, inTree: true, isAvailable: hasRows, run };
}

const page = (viewer: ViewerState): number =>
  Math.max(1, Math.floor(viewer.tree.value.scroll.linesInView.value) - 1);

export const moveCommands: CommandGroup = {
  title: 'Move',
  commands: [
    moving('Next row', ['ArrowDown', 'j'], 1),
    moving('Previous row', ['ArrowUp', 'k'], -1),
    moving('Unfold, or go to the first child', ['ArrowRight', 'l'], 'in'),
    moving('Fold, or go to the parent', ['ArrowLeft', 'h'], 'out'),
    moving('Next sibling', ['Shift+ArrowDown', 'J'], 'next-sibling'),
    moving('Previous sibling', ['Shift+ArrowUp', 'K'], 'previous-sibling'),
    moving('Parent', ['H'], 'parent'),
    moving('Page down', ['PageDown'], page),
    moving('Page up', ['PageUp'], (viewer) => -page(viewer)),
    moving('First row', ['Home', 'g', 'Mod+Home', 'Mod+ArrowUp'], 'first'),
    moving('Last row', ['End', 'G', 'Mod+End', 'Mod+ArrowDown'], 'last'),
  ],
};

function folding(title: string, keys: string[], menus: Command['menus'], run: Command['run']): Command {
  return { title, keys, menus, inTree: true, isAvailable: hasRows, run };
}

async function foldSubtree({ tree }: ViewerState, folded: boolean): Promise<void> {
  await tree.value.fold({ kind: 'subtree', node: await tree.value.settledNode(), folded });
}

const openTo = (openDepth: number | null) => (viewer: ViewerState) =>
  viewer.tree.value.fold({ kind: 'depth', openDepth });

export const foldCommands: CommandGroup = {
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
