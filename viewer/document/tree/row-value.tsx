import type { ComponentChild } from 'preact';
import { Kind } from '../../../core/json/tag';
import { Piece, type Member, type Row, type RowText } from '../../../core/tree/row';
import { escapedText, markedText } from '../../ui/marked-text';
import { visibleText } from '../../ui/visible-text';
import { linkOf } from './links';

const PLAIN_NAME = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

const cut = (isCut: unknown): ComponentChild => Boolean(isCut) && <span class="tree-cut">…</span>;

const lookOf = (kind: Kind): string =>
  kind === Kind.Number ? 'json-number' : kind === Kind.Invalid ? 'json-invalid' : 'json-literal';

/** The text is isolated, so that a right-to-left one leaves the quotes in place. */
export function quoted(
  shown: RowText,
  piece: number,
  inside = markedText(shown, escapedText),
): ComponentChild {
  return [
    '"',
    cut(shown.isCutAtStart),
    <bdi data-piece={piece} data-from={shown.from}>
      {inside}
    </bdi>,
    cut(shown.fullBytes),
    '"',
  ];
}

function member({ key, value, kind }: Member, at: number): ComponentChild {
  const brief = ({ text, fullBytes }: RowText, quote: string): ComponentChild => [
    quote,
    <bdi>{escapedText(text)}</bdi>,
    fullBytes && '…',
    quote,
  ];
  return [
    at > 0 && ', ',
    brief(key, PLAIN_NAME.test(key.text) ? '' : '"'),
    ': ',
    kind <= Kind.Array ? (
      value.text
    ) : (
      <span class={kind === Kind.String ? 'json-string' : lookOf(kind)}>
        {brief(value, kind === Kind.String ? '"' : '')}
      </span>
    ),
  ];
}

function stringOf({ key, value, wholeUrl }: Row, base: string): ComponentChild {
  const text = markedText(value, escapedText);
  const whole = value.fullBytes ? wholeUrl : value.text;
  const link = whole && linkOf(whole, key?.text, base);
  const inside = link ? (
    <a href={link.href} data-pointer={link.pointer} target="_top" rel="noreferrer" tabIndex={-1}>
      {text}
    </a>
  ) : (
    text
  );
  return <span class="json-string">{quoted(value, Piece.Value, inside)}</span>;
}

/** `base` is what relative links start from. */
export function rowValue(row: Row, base: string): ComponentChild {
  const { kind, value, preview, lastIndex } = row;
  if (row.isFolded)
    return (
      <span class="tree-folded" data-act="fold" data-piece={Piece.Value} data-units={1} data-last={lastIndex}>
        {preview ? ['{', preview.members.map(member), preview.hasMore && ', …', '}'] : '[…]'}
      </span>
    );
  if (kind <= Kind.Close) return <span data-piece={Piece.Value}>{value.text}</span>;
  if (kind === Kind.String) return stringOf(row, base);
  return (
    <span class={lookOf(kind)} data-piece={Piece.Value} data-from={value.from}>
      {[cut(value.isCutAtStart), markedText(value, visibleText), cut(value.fullBytes)]}
    </span>
  );
}
