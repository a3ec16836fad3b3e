import type { ViewerState } from './viewer-state';

/** One thing a user can do. Keys, menus, the palette and the sheet of keys are all made from these. */
export interface Command {
  title: string;
  /** As `KeyboardEvent.key`, after any of `Mod+` (Ctrl or Cmd), `Alt+` and, for named keys and with Mod, `Shift+`. */
  keys?: string[];
  /** Its keys act only while the tree is the view on screen. */
  inTree?: boolean;
  /** Menus that list it, beside the palette. */
  menus?: ('node' | 'main' | 'copy')[];
  isAvailable?: (viewer: ViewerState) => boolean;
  isChecked?: (viewer: ViewerState) => boolean;
  run: (viewer: ViewerState) => unknown;
}

export interface CommandGroup {
  title: string;
  commands: Command[];
}
