import type { ComponentChild, JSX } from 'preact';
import { formatBytes, plural } from '../../../core/format-quantity';
import { Kind } from '../../../core/json/tag';
import type { Row, RowText } from '../../../core/tree/row';
import { escapedText, markedText } from '../../ui/marked-text';
import { valueHint } from './value-hint';

const LINK = /^https?:\/\/[^\s"\\\p{C}]+$/iu;

function quoted(shown: RowText, inside: ComponentChild): ComponentChild {
  return [
    shown.isCutAtStart ? '"…' : '"',
    inside,
    shown.fullBytes ? '…"' : '"',
    shown.fullBytes && (
      <span class="tree-more" data-act="details" title="Read it whole">
        {formatBytes(shown.fullBytes)}
      </span>
    ),
  ];
}

function valueOf(row: Row): ComponentChild {
  const { kind, value, childCount } = row;
  if (childCount !== undefined) {
    const isObject = kind === Kind.Object;
    return (
      <span class="tree-folded" data-act="toggle">
        {isObject ? '{…}' : '[…]'}
      </span>
    );
  }
  if (kind <= Kind.Close) return value.text;
  if (kind !== Kind.String) {
    const look =
      kind === Kind.Number ? 'json-number' : kind === Kind.Invalid ? 'json-invalid' : 'json-literal';
    return <span class={look}>{[markedText(value, String), value.fullBytes && '…']}</span>;
  }
  const text = markedText(value, escapedText);
  const inside =
    !value.fullBytes && LINK.test(value.text) ? (
      <a href={value.text} target="_top" rel="noreferrer" tabIndex={-1}>
        {text}
      </a>
    ) : (
      <bdi>{text}</bdi>
    );
  return <span class="json-string">{quoted(value, inside)}</span>;
}

function remarksOn(row: Row): ComponentChild {
  const { kind, childCount, key, depth } = row;
  return [
    childCount !== undefined && (
      <span class="tree-hint">{plural(childCount, kind === Kind.Object ? 'key' : 'item')}</span>
    ),
    row.isFolded === false && !key && depth > 0 && (
      <span class="tree-hint" data-text={row.position} aria-hidden="true" />
    ),
    row.isDuplicate && <span class="badge warning">duplicate key</span>,
    kind === Kind.Invalid && <span class="badge danger">invalid line</span>,
    valueHint(row),
  ];
}

interface TreeRowProps {
  row: Row;
  /** Real spaces, so that text copied from the screen keeps its shape. */
  indent: string;
  /** Makes ids unique among the trees of a page. Without it the row is a picture only, as sticky rows are. */
  idPrefix?: string;
  isSelected?: boolean;
}

export function TreeRow({ row, indent, idPrefix, isSelected = false }: TreeRowProps): JSX.Element {
  const { node, key, isFolded } = row;
  const semantics =
    idPrefix && row.kind !== Kind.Close
      ? {
          id: idPrefix + node,
          role: 'treeitem' as const,
          'aria-level': row.depth + 1,
          'aria-posinset': row.position + 1,
          'aria-setsize': row.siblingCount,
          'aria-expanded': isFolded === undefined ? undefined : !isFolded,
          'aria-selected': isSelected,
        }
      : { 'aria-hidden': true };
  return (
    <div class="tree-row" data-node={row.owner} {...semantics}>
      <span class="tree-indent">{indent}</span>
      {isFolded !== undefined && (
        <span class={isFolded ? 'tree-arrow folded' : 'tree-arrow'} data-act="toggle" />
      )}
      {key && <span class="json-key">{quoted(key, <bdi>{markedText(key, escapedText)}</bdi>)}</span>}
      {key && ': '}
      {valueOf(row)}
      {row.hasComma && ','}
      {remarksOn(row)}
    </div>
  );
}
