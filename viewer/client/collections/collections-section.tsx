import type { JSX } from 'preact';
import { formatCount } from '../../../core/format-quantity';
import { requestsIn } from '../../../core/saved/collection';
import type { OutlineRow } from '../../../core/saved/outline-rows';
import { storedOutline } from '../saved/read-library';
import { Button, IconButton } from '../../ui/button';
import { Icon } from '../../ui/icon';
import { MenuButton } from '../../ui/menu-button';
import { EmptyState } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import { MethodLabel } from '../tabs/labels';
import { openSavedRequest } from '../drafts/open-request';
import { openRun } from '../runs/run-tab';
import { SideList } from '../sidebar/side-list';
import { SideSection } from '../sidebar/side-section';
import { addCollection } from './collection-actions';
import './collections.css';
import { dragAttributes } from './drag-entry';
import { entryMenu } from './entry-menu';
import { openSettings } from './settings-tab';
import { filter, rows, selectedId, setExpanded } from '../saved/collection-tree';

const ROW_HEIGHT = 28;
const INDENT = 14;

function open({ id, expanded }: OutlineRow): unknown {
  return expanded === undefined ? openSavedRequest(id) : setExpanded(id, !expanded);
}

function foldByKey({ id, expanded, parentId }: OutlineRow, key: string): boolean {
  if (key === 'Right' && expanded === false) setExpanded(id, true);
  else if (key === 'Left' && expanded) setExpanded(id, false);
  else if (key === 'Left') selectedId.value = parentId ?? id;
  return key === 'Left' || key === 'Right';
}

function renderRow({ entry, level, expanded }: OutlineRow): JSX.Element {
  const indent = <span class="collections-indent" style={{ width: `${(level - 1) * INDENT}px` }} />;
  if (entry.kind === 'request')
    return (
      <>
        {indent}
        <MethodLabel method={entry.method} />{' '}
        <span class="grow truncate" title={entry.url}>
          {entry.name}
        </span>
      </>
    );
  return (
    <>
      {indent}
      <Icon name={expanded ? 'down' : 'right'} />
      {entry.kind === 'folder' && <Icon name="folder" />}
      <span class={`collections-${entry.kind} grow truncate`}>{entry.name}</span>
      <span class="side-detail" aria-hidden="true">
        {formatCount(requestsIn(entry).length)}
      </span>
    </>
  );
}

function Buttons(): JSX.Element {
  const selected = rows.value.find(({ id }) => id === selectedId.value) ?? rows.value[0];
  const branchId = selected?.entry.kind === 'request' ? selected.parentId : selected?.id;
  return (
    <>
      <IconButton icon="plus" label="New collection" onClick={addCollection} />
      <IconButton
        icon="play"
        label="Run selected"
        disabled={branchId === undefined}
        onClick={() => branchId !== undefined && reportFailure(() => openRun(branchId))}
      />
      <IconButton
        icon="settings"
        label="Settings of selected"
        disabled={branchId === undefined}
        onClick={() => branchId !== undefined && openSettings(branchId)}
      />
      <MenuButton
        label="Actions on selected"
        disabled={!selected}
        entries={() => {
          selectedId.value = selected?.id;
          return selected ? entryMenu(selected) : [];
        }}
      />
    </>
  );
}

export function CollectionsSection(): JSX.Element {
  return (
    <SideSection
      noun="collections"
      source={storedOutline}
      filter={filter}
      shown={rows.value.length}
      buttons={<Buttons />}
      empty={
        <EmptyState
          title="No collections yet"
          actions={<Button onClick={addCollection}>Create a collection</Button>}
        >
          Save requests in folders and run them in order, or import an OpenAPI description or a Postman
          collection.
        </EmptyState>
      }
    >
      <SideList
        label="Collections"
        role="tree"
        rows={rows.value}
        rowHeight={ROW_HEIGHT}
        selectedId={selectedId.value}
        onSelect={(id) => (selectedId.value = id)}
        onOpen={open}
        onKey={foldByKey}
        menuOf={entryMenu}
        renderRow={renderRow}
        attributesOf={(row) => ({
          'aria-level': row.level,
          'aria-expanded': row.expanded,
          'aria-posinset': row.at + 1,
          'aria-setsize': row.siblings.length,
          ...dragAttributes(row),
        })}
      />
    </SideSection>
  );
}
