/** One thing a user can do. Keys, menus, the palette and the sheet of keys are all made from these. */
export interface CommandOn<Viewer> {
  title: string;
  /** As `keyOf` spells them: the key, after any of `Mod+` (Ctrl or Cmd), `Alt+` and, for named keys and with Mod, `Shift+`. */
  keys?: string[];
  /** Its keys act only while the tree is the view on screen. */
  inTree?: boolean;
  /** Its keys act in any view, but are left to a field or another pane that has the focus. */
  inView?: boolean;
  /** Menus that list it, beside the palette. */
  menus?: ('node' | 'main' | 'copy')[];
  /** The title that it is listed under in a row's menu, which would otherwise be too long to scan. */
  submenu?: string;
  isAvailable?: (viewer: Viewer) => boolean;
  isChecked?: (viewer: Viewer) => boolean;
  run: (viewer: Viewer) => unknown;
}

export interface CommandGroupOn<Viewer> {
  title: string;
  commands: CommandOn<Viewer>[];
}
