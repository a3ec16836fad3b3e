import { PATH_SYNTAXES, type PathSyntax } from '../../../core/json/path-syntax';
import type { Command, CommandGroup, Feature } from '../state/feature';
import { copySelection, hasViewSelection, isOtherTextSelected, selectAll } from '../state/view-selection';
import { hasRows, type ViewerState } from '../state/viewer-state';
import type * as Actions from './copy-actions';

const act =
  (action: (actions: typeof Actions, viewer: ViewerState) => unknown): Command['run'] =>
  async (viewer) =>
    action(await import('./copy-actions'), viewer);

const copying = (title: string, keys: string[], menus: Command['menus'], run: Command['run']): Command => ({
  title,
  keys,
  menus,
  inTree: true,
  isAvailable: hasRows,
  run,
});

export const copyPath = copying(
  'Copy path',
  ['p'],
  ['node'],
  act(({ copyPath }, viewer) => copyPath(viewer)),
);
export const copyValue = copying(
  'Copy value',
  ['c', 'y'],
  ['node'],
  act(({ copyValue }, viewer) => copyValue(viewer)),
);

const asSyntax = (syntax: PathSyntax): Command =>
  copying(
    `Copy path as ${PATH_SYNTAXES[syntax]}`,
    [],
    ['node', 'copy'],
    act(({ copyPath }, viewer) => copyPath(viewer, syntax)),
  );

const under = (submenu: string, ...commands: Command[]): Command[] =>
  commands.map((command) => ({ ...command, submenu }));

const copyCommands: CommandGroup = {
  title: 'Copy',
  commands: [
    copyValue,
    {
      title: 'Copy the selection',
      keys: ['Mod+c'],
      inView: true,
      isAvailable: (viewer) => hasViewSelection(viewer) && !isOtherTextSelected(),
      run: copySelection,
    },
    { title: 'Select all', keys: ['Mod+a'], inView: true, isAvailable: hasViewSelection, run: selectAll },
    ...under(
      'Copy value as',
      copying(
        'Copy value as minified JSON',
        ['C'],
        ['node', 'copy'],
        act(({ copyMinified }, viewer) => copyMinified(viewer)),
      ),
    ),
    copyPath,
    ...under(
      'Copy path as',
      ...(['jsonpath', 'javascript', 'jq', 'pointer'] as const).map(asSyntax),
      {
        ...copying(
          'Copy key',
          ['P'],
          ['node', 'copy'],
          act(({ copyKey }, viewer) => copyKey(viewer)),
        ),
        isAvailable: ({ tree }) => tree.value.selected.value > 0,
      },
      {
        ...copying(
          'Copy link to this node',
          ['L'],
          ['node', 'copy'],
          act(({ copyLink }, viewer) => copyLink(viewer)),
        ),
        isAvailable: (viewer) => hasRows(viewer) && /^(https?|file):/.test(viewer.shown.value.name),
      },
    ),
    copying(
      'Save node…',
      [],
      ['node', 'copy'],
      act(({ saveNode }, viewer) => saveNode(viewer)),
    ),
    {
      title: 'Save document…',
      menus: ['main'],
      keys: ['Mod+s', 'S'],
      run: act(({ saveDocument }, viewer) => saveDocument(viewer)),
    },
  ],
};

export const copyFeature: Feature = { groups: [copyCommands] };
