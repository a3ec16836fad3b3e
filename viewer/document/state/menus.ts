import type { ViewerState } from './viewer-state';
import { openMenu, type MenuEntry, type MenuItem } from '../../ui/menu';
import type { Command } from './feature';
import { describeKey } from './keys';

type MenuName = NonNullable<Command['menus']>[number];

function itemOf({ title, keys, isChecked, run }: Command, viewer: ViewerState): MenuItem {
  return {
    label: title,
    shortcut: keys?.[0] && describeKey(keys[0]),
    checked: isChecked?.(viewer),
    run: () => run(viewer),
  };
}

/** A menu's commands, with a line between groups. A submenu stands where its first command would. */
export function menuEntries(viewer: ViewerState, menu: MenuName): MenuEntry[] {
  const submenus = new Map<string, MenuEntry[]>();
  const place = (command: Command): MenuEntry[] => {
    const item = itemOf(command, viewer);
    const label = menu === 'node' && command.submenu;
    if (!label) return [item];
    const entries = submenus.get(label) ?? [];
    submenus.set(label, entries);
    return entries.push(item) === 1 ? [{ label, entries }] : [];
  };
  return viewer.commandGroups
    .flatMap(({ commands }): MenuEntry[] => {
      const entries = commands
        .filter(({ menus, isAvailable }) => menus?.includes(menu) && (isAvailable?.(viewer) ?? true))
        .flatMap(place);
      return entries.length > 0 ? ['separator', ...entries] : [];
    })
    .slice(1);
}

export function openNodeMenu(viewer: ViewerState, anchor: Parameters<typeof openMenu>[2]): void {
  openMenu('Node', menuEntries(viewer, 'node'), anchor);
}
