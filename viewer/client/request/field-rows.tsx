import type { ComponentChildren, JSX } from 'preact';
import { IconButton } from '../../ui/button';
import './field-table.css';

export interface FieldRowsProps<Row> {
  /** What a row is, capitalised. With its number, it is the `label` that begins each cell's name. */
  noun: string;
  rows: readonly Row[];
  /** A spare row at the end, which becomes a real one when it is edited. */
  blank?: Row;
  onChange: (rows: Row[]) => void;
  class?: string;
  children: (row: Row, change: (changes: Partial<Row>) => void, label: string) => ComponentChildren;
}

/** Rows that can be switched off and removed. The caller draws their cells. */
export function FieldRows<Row extends { enabled: boolean }>(props: FieldRowsProps<Row>): JSX.Element | null {
  const { noun, rows, blank, onChange, children: renderCells } = props;
  const renderRow = (row: Row, at: number): JSX.Element => {
    const change = (changes: Partial<Row>): void => onChange(rows.toSpliced(at, 1, { ...row, ...changes }));
    const label = `${noun} ${at + 1}`;
    const isReal = at < rows.length;
    return (
      <div key={at} class={row.enabled ? 'field-row' : 'field-row off'}>
        <label class="field-switch">
          {isReal && (
            <input
              type="checkbox"
              aria-label={`Include ${label.toLowerCase()}`}
              checked={row.enabled}
              onChange={() => onChange(rows.with(at, { ...row, enabled: !row.enabled }))}
            />
          )}
        </label>
        {renderCells(row, change, label)}
        {isReal && (
          <IconButton
            icon="close"
            label={`Remove ${label.toLowerCase()}`}
            onClick={() => onChange(rows.toSpliced(at, 1))}
          />
        )}
      </div>
    );
  };
  const shown = blank ? [...rows, blank] : rows;
  if (!shown.length) return null;
  return (
    <div class={`field-rows ${props.class ?? ''}`} role="group" aria-label={`${noun}s`}>
      {shown.map(renderRow)}
    </div>
  );
}
