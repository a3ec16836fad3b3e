import type { ComponentChildren, JSX } from 'preact';
import '../request/field-table.css';
import { IconButton } from '../ui/button';
import './row-table.css';

interface RowTableProps<Row> {
  /** What a row is, capitalised. With its number, it is the `label` that begins each cell's name. */
  noun: string;
  rows: readonly Row[];
  /** A spare row at the end, which becomes a real one when it is edited. */
  blank?: Row;
  onChange: (rows: Row[]) => void;
  children: (row: Row, change: (changes: Partial<Row>) => void, label: string) => ComponentChildren;
}

/** Looks and works like the editor's `FieldTable`, for rows that are more than a name and a value. */
export function RowTable<Row extends { enabled: boolean }>(props: RowTableProps<Row>): JSX.Element | null {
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
              aria-label={`Use ${label.toLowerCase()}`}
              checked={row.enabled}
              onChange={() => onChange(rows.with(at, { ...row, enabled: !row.enabled }))}
            />
          )}
        </label>
        <div class="row-cells">{renderCells(row, change, label)}</div>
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
    <div class="field-rows row-table" role="group" aria-label={`${noun}s`}>
      {shown.map(renderRow)}
    </div>
  );
}

interface TextCellProps {
  label: string;
  value: string;
  placeholder?: string;
  masked?: boolean;
  onInput: (value: string) => void;
}

export function TextCell({ label, value, placeholder, masked, onInput }: TextCellProps): JSX.Element {
  return (
    <input
      {...(masked ? { type: 'password' } : { type: 'text' })}
      class="field-cell"
      aria-label={label}
      autocomplete="off"
      spellcheck={false}
      placeholder={placeholder}
      value={value}
      onInput={(event) => onInput(event.currentTarget.value)}
    />
  );
}

interface ChoiceCellProps<Choice extends string> {
  label: string;
  value: Choice;
  choices: readonly Choice[];
  names: Record<Choice, string>;
  onChange: (value: Choice) => void;
}

export function ChoiceCell<Choice extends string>(props: ChoiceCellProps<Choice>): JSX.Element {
  const { label, value, choices, names, onChange } = props;
  return (
    <select
      class="field-cell"
      aria-label={label}
      value={value}
      onChange={(event) => onChange(choices[event.currentTarget.selectedIndex] ?? value)}
    >
      {choices.map((choice) => (
        <option key={choice} value={choice}>
          {names[choice]}
        </option>
      ))}
    </select>
  );
}
