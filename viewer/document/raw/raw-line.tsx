import type { ComponentChild, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { RawRow } from '../../../core/messages/raw';
import { colourText, type ColouredPiece } from '../../../core/raw/colour-text';
import { markedText } from '../../ui/marked-text';

/** Control, invisible and direction characters; but not tabs, line ends, or the joiners that scripts need. */
const HIDDEN = /((?![\t\n\u200c\u200d]|\r\n)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\u00a0])/u;
/** More spans than such a row has would make scrolling stutter. */
const LONGEST_COLOURED = 500;

/** A hidden character stays in the text, so that a selection copies it, but in a box of its own. */
function withHiddenShown(text: string): ComponentChild {
  return text.split(HIDDEN).map((piece, at) => {
    if (at % 2 === 0) return piece;
    const code = piece.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    return (
      <span class="json-hidden raw-hidden" title={`U+${code}`}>
        {piece}
      </span>
    );
  });
}

function draw({ marks = [], pointedAt }: RawRow, pieces: ColouredPiece[]): ComponentChild[] {
  const drawn: ComponentChild[] = [];
  let start = 0;
  const add = (text: string, className?: string): void => {
    const inside = marks
      .filter((mark) => mark.end > start && mark.start < start + text.length)
      .map((mark) => ({ ...mark, start: Math.max(0, mark.start - start), end: mark.end - start }));
    const content = markedText({ text, marks: inside.length > 0 ? inside : undefined }, withHiddenShown);
    drawn.push(className ? <span class={className}>{content}</span> : content);
    start += text.length;
  };
  for (const { text, colour } of pieces) {
    const className = colour && `json-${colour}`;
    const place = (pointedAt ?? -1) - start;
    if (place < 0 || place >= text.length) add(text, className);
    else {
      const [character = ''] = text.slice(place);
      add(text.slice(0, place), className);
      add(character, 'raw-pointed');
      add(text.slice(place + character.length), className);
    }
  }
  if (pointedAt === start) add('', 'raw-pointed');
  return drawn;
}

interface RawLineProps {
  row: RawRow;
  nextText?: string;
  isJson: boolean;
}

export function RawLine({ row, nextText, isJson }: RawLineProps): JSX.Element {
  const { text, within, line, marks, pointedAt } = row;
  return useMemo(() => {
    const isColoured = isJson && text.length <= LONGEST_COLOURED;
    return (
      <div class={pointedAt === undefined ? 'raw-row' : 'raw-row pointed'} data-line={line ?? ''}>
        {draw(row, isColoured ? colourText(text, within, nextText) : [{ text }])}
      </div>
    );
  }, [text, within, line, pointedAt, isJson, JSON.stringify(marks)]);
}
