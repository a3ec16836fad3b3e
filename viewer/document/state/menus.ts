import type { ViewerState } from './viewer-state';
import { openMenu, type MenuEntry } from '../../ui/menu';
import type { Command } from './feature';
import { describeKey } from './keys';

type MenuName = NonNullable<Command['menus']>[number];

/** A menu's commands, with a line between groups. */
export function menuEntries(viewer: ViewerState, menu: MenuName): MenuEntry[] {
  return viewer.commandGroups
    .flatMap(({ commands }): MenuEntry[] => {
      const items = commands
        .filter(({ menus, isAvailable }) => menus?.includes(menu) && (isAvailable?.(viewer) ?? true))
        .map(({ title, keys, isChecked, run }) => ({
          label: title,
          shortcut: keys?.[0] && describeKey(keys[0]),
          checked: isChecked?.(viewer),
          run: () => run(viewer),
        }));
      return items.length > 0 ? ['separator', ...items] : [];
    })
    .slice(1);
}

export function openNodeMenu(viewer: ViewerState, anchor: Parameters<typeof openMenu>[2]): void {
  openMenu('Node', menuEntries(viewer, 'node'), anchor);
}
