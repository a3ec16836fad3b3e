import type { JSX } from 'preact';
import type { CommandGroup } from '../state/feature';
import { Dialog } from '../../ui/dialog';
import { showOverlay } from '../../ui/overlay';
import { KeyCaps } from './key-caps';
import './key-sheet.css';

const SHEET_ID = 'key-sheet';

function Group({ title, commands }: CommandGroup): JSX.Element | null {
  const withKeys = commands.filter(({ keys }) => keys?.length);
  if (withKeys.length === 0) return null;
  return (
    <div>
      <h3>{title}</h3>
      <dl>
        {withKeys.map(({ title, keys = [] }) => (
          <div key={title}>
            <dt>{title}</dt>
            <dd>
              <KeyCaps keys={keys} />
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

export function openKeySheet(groups: readonly CommandGroup[]): void {
  if (document.getElementById(SHEET_ID)) return;
  showOverlay((close) => (
    <Dialog title="Keyboard shortcuts" width={1040} onClose={close}>
      <div id={SHEET_ID} class="key-sheet" tabIndex={0} role="group" aria-label="Keys by group">
        {groups.map((group) => (
          <Group key={group.title} {...group} />
        ))}
      </div>
    </Dialog>
  ));
  // The arrow keys scroll the sheet only if the focus is in it.
  document.getElementById(SHEET_ID)?.focus({ preventScroll: true });
}
