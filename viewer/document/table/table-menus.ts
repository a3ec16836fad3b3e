import type { Command } from '../state/feature';
import { describeKey } from '../state/keys';
import type { ViewerState } from '../state/viewer-state';
import type { MenuItem } from '../../ui/menu';

export function entriesOf(commands: Command[], viewer: ViewerState): MenuItem[] {
  return commands.map(({ title, keys, run }) => ({
    label: title,
    shortcut: keys?.[0] && describeKey(keys[0]),
    run: () => run(viewer),
  }));
}
