import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { readPairs, writePairs } from '../../../core/http/encoded-pairs';
import { PAIR_SYNTAX } from '../../../core/http/field-text';
import type { Field } from '../../../core/http/request';
import { FieldTable } from './field-table';

interface PairTableProps {
  noun: string;
  /** The encoded query or form. */
  text: string;
  disabled: readonly Field[];
  onChange: (text: string, disabled: Field[]) => void;
}

interface TableState extends Pick<PairTableProps, 'text' | 'disabled'> {
  rows: Field[];
  /** The text that the rows were read from. */
  spelling: string;
}

/** The table view of a query or form. It remembers the order of its rows, so one that is switched off stays put. */
export function PairTable({ noun, text, disabled, onChange }: PairTableProps): JSX.Element {
  const state = useRef<TableState | undefined>(undefined);
  if (state.current?.text !== text || state.current.disabled !== disabled)
    state.current = { text, disabled, rows: [...readPairs(text), ...disabled], spelling: text };
  const { rows, spelling } = state.current;

  const change = (edited: Field[]): void => {
    const written = writePairs(edited, spelling);
    const off = edited.filter(({ enabled }) => !enabled);
    state.current = { text: written, disabled: off, rows: edited, spelling };
    onChange(written, off);
  };
  return <FieldTable noun={noun} rows={rows} onChange={change} syntax={PAIR_SYNTAX} />;
}
