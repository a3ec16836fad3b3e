import type { JSX } from 'preact';
import { IconButton } from './button';
import { openMenu, type MenuEntry } from './menu';

interface MenuButtonProps {
  /** Names both the button and its menu. */
  label: string;
  /** Called on each click. */
  entries: () => readonly MenuEntry[];
  disabled?: boolean;
}

export function MenuButton({ label, entries, disabled }: MenuButtonProps): JSX.Element {
  return (
    <IconButton
      icon="more"
      label={label}
      aria-haspopup="menu"
      disabled={disabled}
      onClick={({ currentTarget }) => openMenu(label, entries(), currentTarget)}
    />
  );
}
