import type { ComponentChild } from 'preact';
import { unicodeEscape } from '../../core/json/path-syntax';
import type { RowText } from '../../core/tree/row';

/**
 * What would not show as itself: quotes and backslashes, control, invisible and direction characters, odd spaces
 * and lone surrogates. A joiner inside an emoji is left alone.
 */
const HIDDEN =
  /(["\\\p{Cc}\p{Cs}\u00a0\u00ad\u061c\u115f\u1160\u180e\u2000-\u200c\u200e\u200f\u2028-\u202f\u205f-\u206f\u3164\ufeff\uffa0\ufff9-\ufffb\u{e0000}-\u{e007f}]|\u034f|\u200d(?![\u2600-\u2bff\u{1f000}-\u{1faff}]))/u;
const PLAIN = /^[ !#-[\]-~]*$/;
const SHORT_ESCAPES: Record<string, string> = {
  '"': '\\"',
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

/** Text as it would be written in a JSON string, with only what is needed escaped. */
export function escapedText(text: string): ComponentChild {
  if (PLAIN.test(text)) return text;
  return text.split(HIDDEN).map((piece, at) => {
    if (at % 2 === 0) return piece;
    const short = SHORT_ESCAPES[piece];
    return short ? (
      <span class="json-escape">{short}</span>
    ) : (
      <span class="json-hidden" title="An invisible, control or direction character">
        {unicodeEscape(piece)}
      </span>
    );
  });
}

/** Wraps the matches in a text. `show` draws each piece. */
export function markedText(
  { text, marks }: RowText,
  show: (piece: string) => ComponentChild,
): ComponentChild {
  if (!marks) return show(text);
  const pieces: ComponentChild[] = [];
  let at = 0;
  for (const { start, end, isCurrent } of marks) {
    pieces.push(show(text.slice(at, start)));
    pieces.push(<mark class={isCurrent ? 'current' : undefined}>{show(text.slice(start, end))}</mark>);
    at = end;
  }
  return [...pieces, show(text.slice(at))];
}
