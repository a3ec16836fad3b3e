import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Command } from '../state/feature';
import type { ViewerState } from '../state/viewer-state';
import { Dialog } from '../../ui/dialog';
import { Icon } from '../../ui/icon';
import { showOverlay } from '../../ui/overlay';
import { reportFailure } from '../../ui/toast';
import { KeyCaps } from './key-caps';
import './palette.css';
import { rankCommands } from './rank-commands';

const LIST_ID = 'palette-list';
const PAGE = 10;

type Entry = Command & { group: string };

function availableIn(viewer: ViewerState): Entry[] {
  const isInTree = viewer.view.value === 'tree';
  return viewer.commandGroups.flatMap(({ title, commands }) =>
    commands
      .filter(({ inTree, isAvailable }) => (isInTree || !inTree) && (isAvailable?.(viewer) ?? true))
      .map((command) => ({ ...command, group: title })),
  );
}

function Palette({ viewer, close }: { viewer: ViewerState; close: () => void }): JSX.Element {
  const [available] = useState(() => availableIn(viewer));
  const [typed, setTyped] = useState('');
  const [active, setActive] = useState(0);
  const list = useRef<HTMLDivElement>(null);
  const entries = rankCommands(available, typed);
  useLayoutEffect(
    () => void list.current?.children[active]?.scrollIntoView({ block: 'nearest' }),
    [active, typed],
  );

  const run = (entry: Entry | undefined): void => {
    if (!entry) return;
    // Closing gives the focus back, which the command may then move.
    close();
    reportFailure(() => entry.run(viewer));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing || entries.length === 0) return;
    const targets: Record<string, number> = {
      ArrowDown: (active + 1) % entries.length,
      ArrowUp: (active + entries.length - 1) % entries.length,
      PageDown: Math.min(active + PAGE, entries.length - 1),
      PageUp: Math.max(active - PAGE, 0),
    };
    const target = targets[event.key];
    if (target !== undefined) setActive(target);
    else if (event.key === 'Enter') run(entries[active]);
    else return;
    event.preventDefault();
  };

  return (
    <Dialog title="Commands" width={520} onClose={close}>
      <input
        class="field palette-field"
        role="combobox"
        aria-label="Command"
        aria-controls={LIST_ID}
        aria-expanded={entries.length > 0}
        aria-activedescendant={entries.length > 0 ? `${LIST_ID}-${active}` : undefined}
        placeholder="Type a command"
        autocomplete="off"
        spellcheck={false}
        value={typed}
        onInput={({ currentTarget }) => {
          setTyped(currentTarget.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      <div
        ref={list}
        id={LIST_ID}
        class="palette-list"
        role="listbox"
        aria-label="Commands"
        hidden={entries.length === 0}
      >
        {entries.map((entry, at) => (
          <div
            id={`${LIST_ID}-${at}`}
            class="inline"
            role="option"
            aria-selected={at === active}
            aria-checked={entry.isChecked?.(viewer)}
            onPointerMove={() => setActive(at)}
            onClick={() => run(entry)}
          >
            <span class="muted truncate palette-group">{entry.group}</span>
            <span class="grow truncate">{entry.title}</span>
            {entry.isChecked?.(viewer) && <Icon name="check" />}
            <KeyCaps keys={entry.keys?.slice(0, 1) ?? []} />
          </div>
        ))}
      </div>
      {entries.length === 0 && (
        <span class="muted">No command fits “{typed.trim()}”. Try fewer letters.</span>
      )}
    </Dialog>
  );
}

export function openPalette(viewer: ViewerState): void {
  // Its key may be pressed twice before this module has loaded.
  if (!document.getElementById(LIST_ID)) showOverlay((close) => <Palette viewer={viewer} close={close} />);
}
