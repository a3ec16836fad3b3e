import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { RequestDraft } from '../../../core/http/request';
import { withInheritedAuth } from '../../../core/saved/inheritance';
import { copyAsEntries } from '../import-export/copy-as';
import { InheritedAuthContext } from '../request/inherited-auth';
import type { MenuEntry } from '../../ui/menu';
import { MenuButton } from '../../ui/menu-button';

export function RequestMenu({
  request,
  more = [],
}: {
  request: RequestDraft;
  more?: readonly MenuEntry[];
}): JSX.Element {
  const inherited = useContext(InheritedAuthContext);
  const entries = (): MenuEntry[] => [
    ...copyAsEntries(withInheritedAuth(request, inherited ? [inherited] : [])),
    ...(more.length > 0 ? ['separator' as const, ...more] : []),
  ];
  return <MenuButton label="Request actions" entries={entries} />;
}
