import type { JSX } from 'preact';
import type { RequestDraft } from '../../core/http/request';
import { copyAsEntries } from '../interchange/copy-as';
import { IconButton } from '../ui/button';
import { openMenu, type MenuEntry } from '../ui/menu';

const LABEL = 'Request actions';

export function RequestMenu({
  request,
  more = [],
}: {
  request: RequestDraft;
  more?: readonly MenuEntry[];
}): JSX.Element {
  const open = (anchor: Element): void =>
    openMenu(
      LABEL,
      [...copyAsEntries(request), ...(more.length > 0 ? ['separator' as const, ...more] : [])],
      anchor,
    );
  return (
    <IconButton
      icon="more"
      label={LABEL}
      aria-haspopup="menu"
      onClick={({ currentTarget }) => open(currentTarget)}
    />
  );
}
