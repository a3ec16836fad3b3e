import type { JSX } from 'preact';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import type { TableState } from './table-state';

export function ColumnsDialog({ table, onClose }: { table: TableState; onClose: () => void }): JSX.Element {
  const hidden = table.hidden.value;
  const { columns } = table.outline;
  const toggle = (id: number): void =>
    table.hide(hidden.has(id) ? [...hidden].filter((other) => other !== id) : [...hidden, id]);
  const actions = (
    <>
      <Button onClick={() => table.hide([])}>Show all</Button>
      <Button onClick={() => table.hide([...columns.keys()].slice(1))}>Only the first</Button>
      <Button look="primary" onClick={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title="Columns" width={400} onClose={onClose} actions={actions}>
      {columns.map(({ name }, id) => (
        <label class="inline table-column-choice">
          <input
            type="checkbox"
            checked={!hidden.has(id)}
            disabled={!hidden.has(id) && hidden.size === columns.length - 1}
            onChange={() => toggle(id)}
          />
          <span class="code truncate">{name}</span>
        </label>
      ))}
    </Dialog>
  );
}
