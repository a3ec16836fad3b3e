import type { ComponentChild } from 'preact';
import { unicodeEscape } from '../../core/json/path-syntax';
import type { RowText } from '../../core/tree/row';

/**
 * What would not show as itself: quotes and backslashes, control, invisible and direction characters, odd spaces
 * and lone surrogates.
 */
const HIDDEN =
  /(["\\\p{Cc}\p{Cs}\u00a0\u00ad\u061c\u115f\u1160\u180e\u2000-\u200c\u200e\u200f\u2028-\u202f\u205f-\u206f\u3164\ufeff\uffa0\ufff9-\ufffb\u{e0000}-\u{e007f}]|\u034f|\u200d)/u;
/** Arabic and its neighbours, the scripts of India and South-East Asia, and Mongolian. */
const ENDS_IN_JOINING_LETTER = /(?=[\p{L}\p{M}])[\u0600-\u109f\u1780-\u18af\ufb50-\ufdff\ufe70-\ufefc]$/u;
const ENDS_IN_EMOJI = /(\p{Extended_Pictographic}|\p{Emoji_Modifier}|\ufe0f)$/u;
/** Enough to hold one character. */
const NEIGHBOUR_UNITS = 2;
const PLAIN = /^[ !#-[\]-~]*$/;
const SHORT_ESCAPES: Record<string, string> = {
  '"': '\\"',
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

/** Draws a piece of a text. `before` and `after` are its neighbours, for the joiners at its ends. */
export type ShowText = (text: string, before?: string, after?: string) => ComponentChild;

/** A joiner belongs in the words of scripts that are spelled with it, and inside an emoji. */
function belongs(character: string, before: string, after: string): boolean {
  if (character !== '\u200c' && character !== '\u200d') return false;
  if (ENDS_IN_JOINING_LETTER.test(before)) return true;
  return character === '\u200d' && ENDS_IN_EMOJI.test(before) && /^\p{Extended_Pictographic}/u.test(after);
}

/** Shows the characters that `hidden` captures by `mark`, except for joiners that belong where they are. */
export function marking(hidden: RegExp, mark: (character: string) => ComponentChild): ShowText {
  return (text, before = '', after = '') => {
    if (PLAIN.test(text)) return text;
    const pieces = text.split(hidden);
    const drawn: ComponentChild[] = [];
    let plain = '';
    for (const [at, piece] of pieces.entries()) {
      const previous = at === 1 ? before + pieces[0] : (pieces[at - 1] ?? '');
      const next = at === pieces.length - 2 ? pieces[at + 1] + after : (pieces[at + 1] ?? '');
      if (at % 2 === 0 || belongs(piece, previous.slice(-NEIGHBOUR_UNITS), next)) plain += piece;
      else {
        drawn.push(plain, mark(piece));
        plain = '';
      }
    }
    return [...drawn, plain];
  };
}

/** Text as it would be written in a JSON string, with only what is needed escaped. */
export const escapedText = marking(HIDDEN, (character) => {
  const short = SHORT_ESCAPES[character];
  return short ? (
    <span class={character === '\n' ? 'json-escape json-break' : 'json-escape'} data-units={1}>
      {short}
    </span>
  ) : (
    <span
      class="json-hidden"
      title="An invisible, control or direction character"
      data-units={character.length}
    >
      {unicodeEscape(character)}
    </span>
  );
});

/** Wraps the matches in a text. `show` draws each piece. */
export function markedText({ text, marks }: RowText, show: ShowText): ComponentChild {
  if (!marks) return show(text);
  const piece = (start: number, end: number): ComponentChild =>
    show(
      text.slice(start, end),
      text.slice(Math.max(0, start - NEIGHBOUR_UNITS), start),
      text.slice(end, end + NEIGHBOUR_UNITS),
    );
  const pieces: ComponentChild[] = [];
  let at = 0;
  for (const { start, end, isCurrent } of marks) {
    pieces.push(piece(at, start), <mark class={isCurrent ? 'current' : undefined}>{piece(start, end)}</mark>);
    at = end;
  }
  return [...pieces, piece(at, text.length)];
}
