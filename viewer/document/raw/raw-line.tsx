import type { ComponentChild, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { RawRow } from '../../../core/messages/raw';
import { colourText, type ColouredPiece } from '../../../core/raw/colour-text';
import { markedText, marking } from '../../ui/marked-text';
import type { RowLink } from './raw-links';

/** Control, invisible and direction characters; but not tabs or line ends. */
const HIDDEN = /((?![\t\n]|\r\n)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\u00a0])/u;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const ESCAPE = /(\\u[\da-f]{4}|\\.)/i;
/** More spans than such a row has would make scrolling stutter. */
const LONGEST_COLOURED = 500;

/** A hidden character stays in the text, so that a selection counts it, but in a box of its own. */
const withHiddenShown = marking(HIDDEN, (character) => {
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
  return (
    <span class="json-hidden raw-hidden" title={`U+${code}`}>
      {character}
    </span>
  );
});

interface RawLineProps {
  row: RawRow;
  previousText?: string;
  nextText?: string;
  links?: RowLink[];
  isJson: boolean;
}

function draw(
  { row, previousText = '', nextText = '', links = [] }: RawLineProps,
  pieces: ColouredPiece[],
): ComponentChild[] {
  const { marks = [], pointedAt = -1 } = row;
  let start = 0;
  const marked = (text: string): ComponentChild => {
    const [from, to] = [start, (start += text.length)];
    const inside = marks
      .filter((mark) => mark.end > from && mark.start < to)
      .map((mark) => ({ ...mark, start: Math.max(0, mark.start - from), end: mark.end - from }));
    return markedText({ text, marks: inside.length > 0 ? inside : undefined }, (piece, before, after) =>
      withHiddenShown(
        piece,
        before || (from === 0 ? previousText : ''),
        after || (to === row.text.length ? nextText : ''),
      ),
    );
  };
  const pointed = (text: string): ComponentChild => {
    const place = pointedAt - start;
    if (place < 0 || place >= text.length) return marked(text);
    const [character = ''] = text.slice(place);
    return [
      marked(text.slice(0, place)),
      <span class="raw-pointed">{marked(character)}</span>,
      marked(text.slice(place + character.length)),
    ];
  };
  // Or a right-to-left key would change places with its value, and take the quotes along.
  const isolated = (text: string): ComponentChild => {
    const [, opening = '', inside = '', closing = ''] = /^("?)(.*?)("?)$/s.exec(text) ?? [];
    const withEscapes = (piece: string, at: number): ComponentChild =>
      at % 2 === 0 ? pointed(piece) : <bdi dir="ltr">{pointed(piece)}</bdi>;
    return [pointed(opening), <bdi>{inside.split(ESCAPE).map(withEscapes)}</bdi>, pointed(closing)];
  };
  const inOrder = (text: string): ComponentChild => (RIGHT_TO_LEFT.test(text) ? isolated : pointed)(text);
  const linked = (text: string): ComponentChild => {
    const link = links.find((link) => link.end > start && link.start < start + text.length);
    if (!link) return inOrder(text);
    const [from, to] = [Math.max(0, link.start - start), link.end - start];
    return [
      pointed(text.slice(0, from)),
      <a href={link.href} data-pointer={link.pointer} target="_top" rel="noreferrer" tabIndex={-1}>
        {inOrder(text.slice(from, to))}
      </a>,
      pointed(text.slice(to)),
    ];
  };

  const drawn = pieces.map(({ text, colour }) =>
    colour ? <span class={`json-${colour}`}>{linked(text)}</span> : pointed(text),
  );
  return pointedAt === start ? [...drawn, <span class="raw-pointed" />] : drawn;
}

export function RawLine(props: RawLineProps): JSX.Element {
  const { row, nextText, links, isJson } = props;
  const { text, start, end, within, line, marks, pointedAt } = row;
  return useMemo(() => {
    const isColoured = isJson && (text.length <= LONGEST_COLOURED || RIGHT_TO_LEFT.test(text));
    return (
      <div
        class={pointedAt === undefined ? 'raw-row' : 'raw-row pointed'}
        data-line={line ?? ''}
        data-start={start}
        data-end={end}
      >
        {draw(props, isColoured ? colourText(text, within, nextText) : [{ text }])}
      </div>
    );
  }, [text, within, line, pointedAt, isJson, JSON.stringify([marks, links])]);
}
