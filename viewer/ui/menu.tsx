import type { DOMAttributes, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon } from './icon';
import { showOverlay } from './overlay';
import { reportFailure } from './toast';

export interface MenuItem {
  label: string;
  run: () => unknown;
  shortcut?: string;
  checked?: boolean;
  disabled?: boolean;
}
interface Submenu {
  label: string;
  entries: readonly MenuEntry[];
}
export type MenuEntry = MenuItem | Submenu | 'separator';

interface Point {
  x: number;
  y: number;
}

const EDGE_GAP = 8;
/** On its way to a submenu the pointer crosses other entries, which must not close it. */
const CROSSING_MS = 250;

/** Opens a menu under an element or at a point, and gives the focus back when it closes. */
export function openMenu(label: string, entries: readonly MenuEntry[], anchor: Element | Point): void {
  const box = anchor instanceof Element ? anchor.getBoundingClientRect() : undefined;
  const at = anchor instanceof Element ? { x: box?.left ?? 0, y: (box?.bottom ?? 0) + 4 } : anchor;
  const focused = document.activeElement;
  showOverlay((remove) => {
    const close = (): void => {
      const hadFocus = document.activeElement?.closest('.menu');
      remove();
      if (hadFocus && focused instanceof HTMLElement) focused.focus({ preventScroll: true });
    };
    return <Menu label={label} entries={entries} at={at} close={close} />;
  });
}

interface MenuProps {
  label: string;
  entries: readonly MenuEntry[];
  /** A point, or for a submenu its entry. */
  at: Point | HTMLElement;
  /** Closes all levels. */
  close: () => void;
  /** Closes a submenu alone. */
  back?: () => void;
}

function place(menu: HTMLElement, at: MenuProps['at']): void {
  const [lastX, lastY] = [
    innerWidth - menu.offsetWidth - EDGE_GAP,
    innerHeight - menu.offsetHeight - EDGE_GAP,
  ];
  const { left, right, top } =
    at instanceof HTMLElement ? at.getBoundingClientRect() : { left: Infinity, right: at.x, top: at.y };
  menu.style.left = `${Math.max(EDGE_GAP, right <= lastX ? right : Math.min(left - menu.offsetWidth, lastX))}px`;
  menu.style.top = `${Math.max(EDGE_GAP, Math.min(top, lastY))}px`;
}

function Menu({ label, entries, at, close, back }: MenuProps): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  const [opened, setOpened] = useState<Submenu & { at: HTMLElement }>();
  const crossing = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);
  const items = (): HTMLElement[] => [
    ...(ref.current?.querySelectorAll<HTMLElement>(':scope > button:enabled') ?? []),
  ];

  useLayoutEffect(() => {
    const menu = ref.current;
    if (!menu) return;
    menu.showPopover();
    place(menu, at);
    items()[0]?.focus();
    if (back) return;
    // Not `popover="auto"`: that would close as the button that opened a context menu comes up.
    const closeIfOutside = (event: Event): void => {
      if (!event.composedPath().includes(menu)) close();
    };
    addEventListener('pointerdown', closeIfOutside, true);
    return () => removeEventListener('pointerdown', closeIfOutside, true);
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    event.stopPropagation();
    const all = items();
    const now = all.findIndex((item) => item === document.activeElement);
    const targets: Record<string, number> = { ArrowUp: now - 1, ArrowDown: now + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target !== undefined) all.at(target % all.length)?.focus();
    else if (event.key === 'ArrowRight' && all[now]?.hasAttribute('aria-haspopup')) all[now].click();
    else if (back && (event.key === 'ArrowLeft' || event.key === 'Escape')) back();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
  };

  const goTo = (button: HTMLElement, submenu?: Submenu): void => {
    clearTimeout(crossing.current);
    if (submenu && button === opened?.at) return;
    button.focus();
    setOpened(submenu && { ...submenu, at: button });
  };
  const pointing = (submenu?: Submenu): DOMAttributes<HTMLButtonElement> => ({
    onPointerMove({ currentTarget }) {
      clearTimeout(crossing.current);
      if (opened) crossing.current = setTimeout(goTo, CROSSING_MS, currentTarget, submenu);
      else goTo(currentTarget, submenu);
    },
    onPointerLeave: () => clearTimeout(crossing.current),
  });

  const draw = (entry: MenuEntry): JSX.Element => {
    if (entry === 'separator') return <hr />;
    if ('entries' in entry)
      return (
        <button
          type="button"
          role="menuitem"
          aria-haspopup="menu"
          aria-expanded={opened?.entries === entry.entries}
          onClick={({ currentTarget }) => goTo(currentTarget, entry)}
          {...pointing(entry)}
        >
          <span class="icon" />
          <span class="grow truncate">{entry.label}</span>
          <Icon name="right" />
        </button>
      );
    return (
      <button
        type="button"
        role={entry.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
        aria-checked={entry.checked}
        disabled={entry.disabled}
        onClick={() => {
          close();
          reportFailure(entry.run);
        }}
        {...pointing()}
      >
        {entry.checked ? <Icon name="check" /> : <span class="icon" />}
        <span class="grow truncate">{entry.label}</span>
        {entry.shortcut && <kbd aria-hidden="true">{entry.shortcut}</kbd>}
      </button>
    );
  };

  return (
    <div ref={ref} class="menu" role="menu" aria-label={label} popover="manual" onKeyDown={onKeyDown}>
      {entries.map(draw)}
      {opened && <Menu key={opened.entries} {...opened} close={close} back={() => goTo(opened.at)} />}
    </div>
  );
}
