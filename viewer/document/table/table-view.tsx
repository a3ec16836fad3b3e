import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { formatCount, plural } from '../../../core/format-quantity';
import { formatPath } from '../../../core/json/path-syntax';
import type { TableChoice } from '../../../core/messages/table';
import { MOST_COLUMNS } from '../../../core/table/columns';
import type { ViewerState } from '../state/viewer-state';
import { Button } from '../../ui/button';
import { Icon } from '../../ui/icon';
import '../../ui/json-text.css';
import { openMenu } from '../../ui/menu';
import { Alert, EmptyState, Note } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import { ColumnsDialog } from './columns-dialog';
import { chooserOf } from './table-chooser';
import { exportCommands } from './table-commands';
import { TableGrid } from './table-grid';
import { entriesOf } from './table-menus';
import type { TableState } from './table-state';
import './table.css';

const pathText = ({ path }: TableChoice): string => formatPath(path, 'jsonpath');

function TableBar({ viewer, table }: { viewer: ViewerState; table: TableState }): JSX.Element {
  const [choosesColumns, setChoosesColumns] = useState(false);
  const chooser = chooserOf(table.document);
  const { itemCount, columns } = table.outline;
  const rowCount = (table.window.fetched.value?.lineCount ?? itemCount + 1) - 1;
  const shownColumns = table.columns.value.length;
  const part = (shown: number, all: number, noun: string): string =>
    `${shown < all ? `${formatCount(shown)} of ` : ''}${plural(all, noun)}`;
  const choices = (chooser.choices.value ?? []).map((choice) => ({
    label: `${pathText(choice)} · ${plural(choice.itemCount, 'row')}`,
    checked: choice.node === table.choice.node,
    run: () => chooser.open(choice),
  }));
  return (
    <div class="bar table-bar">
      <Button
        class="table-source"
        aria-haspopup="menu"
        title="Choose another array or map, here or by selecting it in the tree"
        onClick={({ currentTarget }) => openMenu('Arrays', choices, currentTarget)}
      >
        Items of <code class="truncate">{pathText(table.choice)}</code>
        <Icon name="down" />
      </Button>
      <span class="muted grow truncate">{part(rowCount, itemCount, 'row')}</span>
      <Button look="quiet" icon="eye" aria-haspopup="dialog" onClick={() => setChoosesColumns(true)}>
        {part(shownColumns, columns.length, 'column')}
      </Button>
      <Button
        look="quiet"
        icon="download"
        aria-haspopup="menu"
        onClick={({ currentTarget }) => openMenu('Export', entriesOf(exportCommands, viewer), currentTarget)}
      >
        Export
      </Button>
      {choosesColumns && <ColumnsDialog table={table} onClose={() => setChoosesColumns(false)} />}
    </div>
  );
}

export function TableView({ viewer }: { viewer: ViewerState }): JSX.Element {
  const document = viewer.shown.value;
  const { done } = document.status.value;
  const chooser = chooserOf(document);
  const table = chooser.table.value;
  useLayoutEffect(() => {
    if (done) reportFailure(() => chooser.followTree());
  }, [chooser, done]);

  if (!done)
    return (
      <EmptyState title="The document is still loading">
        The table appears when it is whole. Stop the loading to see the rows so far.
      </EmptyState>
    );
  if (chooser.failure.value) return <Alert>The table could not be made. {chooser.failure.value}</Alert>;
  if (chooser.choices.value?.length === 0)
    return (
      <EmptyState
        title="No array to show as a table"
        actions={<Button onClick={() => (viewer.view.value = 'tree')}>Back to the tree</Button>}
      >
        A table lists the items of an array, or the members of an object that share a shape. Neither was
        found.
      </EmptyState>
    );
  if (!table)
    return (
      <div class="empty-state">
        {chooser.progress.value !== undefined && (
          <progress aria-label="Finding the columns" value={chooser.progress.value} />
        )}
      </div>
    );
  return (
    <>
      <TableBar viewer={viewer} table={table} />
      {table.outline.isCut && (
        <Note>Only the first {plural(MOST_COLUMNS, 'column')} are shown and exported.</Note>
      )}
      {table.outline.hasDuplicateKeys && (
        <Note>Some items repeat a key. A cell has its last value; the tree shows all.</Note>
      )}
      <TableGrid key={table} viewer={viewer} table={table} />
    </>
  );
}
