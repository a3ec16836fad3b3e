import type { ComponentChildren, JSX } from 'preact';
import { Button, IconButton } from '../../ui/button';

interface RowListProps<Row> {
  /** In lower case: "header" gives "Add header" and "Remove header 2". */
  noun: string;
  rows: readonly Row[];
  blank: Row;
  onChange: (rows: Row[]) => void;
  renderRow: (row: Row, change: (changes: Partial<Row>) => void, number: number) => ComponentChildren;
}

export function RowList<Row>({ noun, rows, blank, onChange, renderRow }: RowListProps<Row>): JSX.Element {
  return (
    <div class="rules-rows">
      {rows.map((row, at) => (
        <div key={at} class="inline">
          {renderRow(row, (changes) => onChange(rows.with(at, { ...row, ...changes })), at + 1)}
          <IconButton
            icon="close"
            label={`Remove ${noun} ${at + 1}`}
            onClick={() => onChange(rows.toSpliced(at, 1))}
          />
        </div>
      ))}
      <Button look="quiet" icon="plus" onClick={() => onChange([...rows, blank])}>
        Add {noun}
      </Button>
    </div>
  );
}

interface CellProps {
  label: string;
  placeholder: string;
  value: string;
  onInput: (value: string) => void;
}

export function Cell({ label, onInput, ...native }: CellProps): JSX.Element {
  return (
    <input
      {...native}
      class="field code rules-cell"
      aria-label={label}
      spellcheck={false}
      autocomplete="off"
      onInput={(event) => onInput(event.currentTarget.value)}
    />
  );
}
