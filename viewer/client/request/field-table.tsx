import type { ComponentChild, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { fieldsToText, textToFields, type FieldSyntax } from '../../../core/http/field-text';
import type { Field, Part } from '../../../core/http/request';
import { Button } from '../../ui/button';
import { FieldRows } from './field-rows';
import './field-table.css';

interface FieldTableProps {
  /** What a row is, capitalised: "Header" names the fields "Header 1 name" and "Header 1 value". */
  noun: string;
  rows: readonly Part[];
  onChange: (rows: Part[]) => void;
  /** Offers "Edit as text". */
  syntax?: FieldSyntax;
  /** The id of a <datalist> of names. */
  suggestions?: string;
  /** Takes the place of the value's text field. */
  renderValue?: (row: Part, change: (changes: Partial<Part>) => void, label: string) => ComponentChild;
}

const BLANK_ROW: Field = { name: '', value: '', enabled: true };

/** Names and values that can be switched off. Typing in the blank last row adds one. */
export function FieldTable(props: FieldTableProps): JSX.Element {
  const { noun, rows, onChange, syntax } = props;
  const [asText, setAsText] = useState(false);
  return (
    <div class="field-table column">
      {syntax && asText ? (
        <FieldText {...props} syntax={syntax} />
      ) : (
        <FieldRows<Part> noun={noun} rows={rows} blank={BLANK_ROW} onChange={onChange}>
          {(row, change, label) => <FieldCells {...props} label={label} row={row} change={change} />}
        </FieldRows>
      )}
      {syntax && (
        <Button look="quiet" class="field-mode" onClick={() => setAsText(!asText)}>
          {asText ? 'Edit as table' : 'Edit as text'}
        </Button>
      )}
    </div>
  );
}

interface FieldCellsProps extends FieldTableProps {
  label: string;
  row: Part;
  change: (changes: Partial<Part>) => void;
}

function FieldCells({ noun, label, row, change, suggestions, renderValue }: FieldCellsProps): JSX.Element {
  const cell = (key: 'name' | 'value', placeholder: string): JSX.Element => (
    <input
      class="field-cell"
      aria-label={`${label} ${key}`}
      value={row[key]}
      title={row[key]}
      list={key === 'name' ? suggestions : undefined}
      placeholder={row === BLANK_ROW ? placeholder : undefined}
      spellcheck={false}
      autocomplete="off"
      onInput={({ currentTarget }) => change({ [key]: currentTarget.value })}
    />
  );
  return (
    <>
      {cell('name', `Add ${noun.toLowerCase()}`)}
      {renderValue?.(row, change, label) ?? cell('value', 'Value')}
    </>
  );
}

function FieldText({ noun, rows, onChange, syntax }: FieldTableProps & { syntax: FieldSyntax }): JSX.Element {
  const [typed, setTyped] = useState('');
  const written = fieldsToText(rows, syntax);
  // What was typed stays, blank lines and all, for as long as it means these rows.
  const text = fieldsToText(textToFields(typed, syntax), syntax) === written ? typed : written;
  return (
    <textarea
      class="field code field-text"
      aria-label={`${noun}s as text`}
      placeholder={`${syntax.write({ ...BLANK_ROW, name: 'name', value: 'value' })}\n// starts a row that is switched off`}
      spellcheck={false}
      value={text}
      onInput={({ currentTarget }) => {
        setTyped(currentTarget.value);
        onChange(textToFields(currentTarget.value, syntax));
      }}
    />
  );
}
