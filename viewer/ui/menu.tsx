import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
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
export type MenuEntry = MenuItem | 'separator';

interface Point {
  x: number;
  y: number;
}

const EDGE_GAP = 8;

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
  at: Point;
  close: () => void;
}

function Menu({ label, entries, at, close }: MenuProps): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  const items = (): HTMLElement[] => [
    ...(ref.current?.querySelectorAll<HTMLElement>('button:enabled') ?? []),
  ];

  useLayoutEffect(() => {
    const menu = ref.current;
    if (!menu) return;
    menu.showPopover();
    menu.style.left = `${Math.max(EDGE_GAP, Math.min(at.x, innerWidth - menu.offsetWidth - EDGE_GAP))}px`;
    menu.style.top = `${Math.max(EDGE_GAP, Math.min(at.y, innerHeight - menu.offsetHeight - EDGE_GAP))}px`;
    items()[0]?.focus();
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
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
  };

  return (
    <div ref={ref} class="menu" role="menu" aria-label={label} popover="manual" onKeyDown={onKeyDown}>
      {entries.map((entry) =>
        entry === 'separator' ? (
          <hr />
        ) : (
          <button
            type="button"
            role={entry.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
            aria-checked={entry.checked}
            disabled={entry.disabled}
            onPointerMove={(event) => event.currentTarget.focus()}
            onClick={() => {
              close();
              reportFailure(entry.run);
            }}
          >
            {entry.checked ? <Icon name="check" /> : <span class="icon" />}
            <span class="grow truncate">{entry.label}</span>
            {entry.shortcut && <kbd aria-hidden="true">{entry.shortcut}</kbd>}
          </button>
        ),
      )}
    </div>
  );
}
