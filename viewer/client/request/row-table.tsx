import type { JSX } from 'preact';
import { FieldRows, type FieldRowsProps } from './field-rows';
import './row-table.css';

/** For rows that are more than a name and a value: their cells share the width, and may wrap. */
export function RowTable<Row extends { enabled: boolean }>({
  children: renderCells,
  ...props
}: FieldRowsProps<Row>): JSX.Element {
  return (
    <FieldRows {...props} class="row-table">
      {(row, change, label) => <div class="row-cells">{renderCells(row, change, label)}</div>}
    </FieldRows>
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
