import type { ComponentChild, JSX } from 'preact';
import { formatBytes, plural } from '../../../core/format-quantity';
import { Kind } from '../../../core/json/tag';
import { MOST_SHOWN_BYTES, Piece, type Row, type RowWindow } from '../../../core/tree/row';
import { quoted, rowValue } from './row-value';

const DECODED_AS = {
  JSON: 'Decoded from the string',
  JWT: 'Decoded from the JWT; its signature is not checked',
};

export interface RowProps {
  row: Row;
  /** One level of indent, as spaces. */
  unit: string;
  /** How many of them stand before the row. */
  indents: number;
  /** What relative links start from. */
  base: string;
  /** Makes ids unique among the trees of a page. Without it the row is a picture only, as sticky rows are. */
  idPrefix?: string;
  isSelected?: boolean;
  /** For a row of a decoded string: the level of that string. */
  levelsAround?: number;
  /** Why the response's schema does not allow it. */
  mismatch?: string;
  /** What follows a value, such as a colour's swatch. */
  hint?: (row: Row) => ComponentChild;
}

/** Keys do the same, so these buttons are no tab stops. */
function control(act: string, title: string, label: string): JSX.Element {
  return (
    <button type="button" class="tree-more" data-act={act} title={title} tabIndex={-1}>
      {label}
    </button>
  );
}

function lengthControl({ key, value, isShownWhole }: Row): ComponentChild {
  const bytes = Math.max(key?.fullBytes ?? 0, value.fullBytes ?? 0);
  const label = `Show all ${formatBytes(bytes)}`;
  if (bytes > MOST_SHOWN_BYTES) return control('details', 'Read it in the details (i)', label);
  if (isShownWhole) return control('whole', 'Show only its start', 'Show less');
  return bytes > 0 && control('whole', 'Show all of it here', label);
}

function remarksOn({ row, hint, mismatch }: RowProps): ComponentChild {
  const { kind, childCount, key, depth, holds } = row;
  return [
    childCount !== undefined && (
      <span class="tree-hint">{plural(childCount, kind === Kind.Object ? 'key' : 'item')}</span>
    ),
    row.isFolded === false && !key && depth > 0 && (
      <span class="tree-hint" data-text={row.position} aria-hidden="true" />
    ),
    row.isDuplicate && <span class="badge warning">duplicate key</span>,
    kind === Kind.Invalid && <span class="badge danger">invalid line</span>,
    mismatch && <span class="badge danger tree-mismatch">{mismatch}</span>,
    holds && (
      <button
        type="button"
        class="tree-more"
        data-act="decoded"
        data-text={holds}
        aria-label={`Decode the ${holds}`}
        aria-pressed={Boolean(row.decoded)}
        tabIndex={-1}
      />
    ),
    hint?.(row),
    lengthControl(row),
  ];
}

function decodedRows({ rows, lineCount }: RowWindow, props: RowProps, level: number): JSX.Element {
  const { row, unit, base, idPrefix, levelsAround, hint } = props;
  const left = lineCount - rows.length;
  return (
    <div class="tree-decoded" role="group" aria-label="Decoded">
      <div class="tree-decoded-note">
        {DECODED_AS[row.holds ?? 'JSON']}
        {!levelsAround && control('open', 'To search and query it', 'Open as tree')}
      </div>
      {rows.map((inner) => (
        <DrawnRow
          key={inner.node}
          {...{ unit, base, hint, row: inner, indents: inner.depth, levelsAround: level }}
          idPrefix={`${idPrefix}${row.node}-`}
        />
      ))}
      {left > 0 && <div class="tree-decoded-note">and {plural(left, 'more row')}</div>}
    </div>
  );
}

/** It has no state, so the first screen draws with it too. */
export function DrawnRow(props: RowProps): JSX.Element {
  const { row, unit, indents, base, idPrefix, isSelected = false, levelsAround = 0 } = props;
  const { node, key, isFolded, holds, decoded } = row;
  const level = levelsAround + row.depth + 1;
  const semantics =
    idPrefix && row.kind !== Kind.Close
      ? {
          id: idPrefix + node,
          role: 'treeitem' as const,
          'aria-level': level,
          'aria-posinset': row.position + 1,
          'aria-setsize': row.siblingCount,
          'aria-expanded': isFolded === undefined ? decoded && true : !isFolded,
          'aria-selected': isSelected,
        }
      : { 'aria-hidden': true };
  return (
    <div class="tree-row" data-node={row.owner} data-index={row.index} {...semantics}>
      <span class="tree-indent">{unit.repeat(indents)}</span>
      <div class="tree-line">
        {(isFolded !== undefined || holds) && (
          <span
            class={(isFolded ?? !decoded) ? 'tree-arrow folded' : 'tree-arrow'}
            data-act={holds ? 'decoded' : 'fold'}
          />
        )}
        {key && <span class="json-key">{quoted(key, Piece.Key)}</span>}
        {key && <span class="tree-colon">: </span>}
        {rowValue(row, base)}
        {row.hasComma && ','}
        {remarksOn(props)}
        {decoded && decodedRows(decoded, props, level)}
      </div>
    </div>
  );
}
