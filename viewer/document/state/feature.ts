import type { Command, CommandGroup } from './command';
import type { ViewId } from '../view/views';

const showing = (id: ViewId, title: string, key: string): Command => ({
  title,
  keys: [key],
  run(viewer) {
    viewer.view.value = id;
    requestAnimationFrame(() => viewer.focusView());
  },
});

export const viewCommands: CommandGroup = {
  title: 'Views',
  commands: [
    showing('tree', 'Show the tree', 't'),
    { ...showing('table', 'Show as a table', 'T'), menus: ['node'] },
    showing('raw', 'Show the raw text', 'r'),
    showing('changes', 'Show the changes', 'd'),
  ],
};
