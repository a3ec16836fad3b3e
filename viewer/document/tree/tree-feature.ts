import { END } from '../../../core/selection/position';
import type { Move } from '../../../core/tree/tree-model';
import { showingView, type Command, type CommandGroup, type Feature } from '../state/feature';
import type { TreeState } from '../state/tree-state';
import { hasRows } from '../state/viewer-state';
import { hasFollowedLink, returnToLink } from './follow-pointer';
import { isOn, toggleOption } from './reading-options';
import { extendByLines } from './tree-selection';
import { TreeView } from './tree-view';

const onTree = (title: string, keys: string[], run: (tree: TreeState) => unknown): Command => ({
  title,
  keys,
  inTree: true,
  isAvailable: hasRows,
  run: (viewer) => run(viewer.tree.value),
});

const moving = (title: string, keys: string[], move: Move): Command =>
  onTree(title, keys, (tree) => tree.move(move));

const extending = (title: string, keys: string[], lines: (page: number) => number): Command =>
  onTree(title, keys, (tree) => extendByLines(tree, lines(Math.floor(tree.scroll.linesInView.value) - 1)));

const switching = (title: string, key: string, option: Parameters<typeof isOn>[0]): Command => ({
  ...onTree(title, [key], () => toggleOption(option)),
  menus: ['main'],
  isAvailable: (viewer) => hasRows(viewer) && viewer.view.value === 'tree',
  isChecked: () => isOn(option),
});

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
    {
      title: 'Back to the link that you followed',
      keys: ['Backspace'],
      inTree: true,
      isAvailable: hasFollowedLink,
      run: returnToLink,
    },
    onTree('Page down', ['PageDown'], (tree) => tree.page(1)),
    onTree('Page up', ['PageUp'], (tree) => tree.page(-1)),
    moving('First row', ['Home', 'g', 'Mod+Home', 'Mod+ArrowUp'], 'first'),
    moving('Last row', ['End', 'G', 'Mod+End', 'Mod+ArrowDown'], 'last'),
  ],
};

const selectCommands: CommandGroup = {
  title: 'Select',
  commands: [
    extending('Select to the next row', ['Mod+Shift+ArrowDown'], () => 1),
    extending('Select to the previous row', ['Mod+Shift+ArrowUp'], () => -1),
    extending('Select a page down', ['Shift+PageDown'], (page) => page),
    extending('Select a page up', ['Shift+PageUp'], (page) => -page),
    extending('Select to the first row', ['Shift+Home', 'Mod+Shift+Home'], () => -END),
    extending('Select to the last row', ['Shift+End', 'Mod+Shift+End'], () => END),
    {
      ...onTree('Select nothing', ['Escape'], (tree) => tree.range.clear()),
      isAvailable: ({ tree }) => Boolean(tree.value.range.span.value),
    },
  ],
};

const readCommands: CommandGroup = {
  title: 'Read',
  commands: [
    switching('Wrap long strings', 'w', 'wrap'),
    switching('Show line breaks as lines', 'b', 'lineBreaks'),
  ],
};

export const treeFeature: Feature = {
  view: { id: 'tree', label: 'Tree', Component: TreeView },
  groups: [
    moveCommands,
    selectCommands,
    readCommands,
    showingView('tree', { title: 'Show the tree', keys: ['t'] }),
  ],
};
