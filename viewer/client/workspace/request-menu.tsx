import type { JSX } from 'preact';
import type { RequestDraft } from '../../../core/http/request';
import { copyAsEntries } from '../import-export/copy-as';
import type { MenuEntry } from '../../ui/menu';
import { MenuButton } from '../../ui/menu-button';

export function RequestMenu({
  request,
  more = [],
}: {
  request: RequestDraft;
  more?: readonly MenuEntry[];
}): JSX.Element {
  const entries = (): MenuEntry[] => [
    ...copyAsEntries(request),
    ...(more.length > 0 ? ['separator' as const, ...more] : []),
  ];
  return <MenuButton label="Request actions" entries={entries} />;
}
