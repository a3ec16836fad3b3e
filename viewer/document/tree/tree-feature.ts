import type { Move } from '../../../core/tree/tree-model';
import { showingView, type Command, type CommandGroup, type Feature } from '../state/feature';
import { hasRows, type ViewerState } from '../state/viewer-state';
import { TreeView } from './tree-view';

function moving(title: string, keys: string[], move: Move | ((viewer: ViewerState) => Move)): Command {
  const run = (viewer: ViewerState): unknown =>
    viewer.tree.value.move(typeof move === 'function' ? move(viewer) : move);
  return { title, keys, inTree: true, isAvailable: hasRows, run };
}

const page = (viewer: ViewerState): number =>
  Math.max(1, Math.floor(viewer.tree.value.scroll.linesInView.value) - 1);

const moveCommands: CommandGroup = {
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

export const treeFeature: Feature = {
  view: { id: 'tree', label: 'Tree', Component: TreeView },
  groups: [moveCommands, showingView('tree', { title: 'Show the tree', keys: ['t'] })],
};
