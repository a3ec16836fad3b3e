import { plural } from '../format-quantity';
import { describeFault, type Fault } from './describe-fault';
import type { JsonReader } from './json-reader';
import type { RecordReader } from './record-reader';
import type { ByteOffset } from './tag';
import { positionOf, type TextPosition } from './text-position';
import type { Extension, Failure } from './token-reader';
import { skipSpace } from './tokens';
import type { Wrapper } from './wrappers';

/** Something that was skipped, guessed or read leniently. */
export interface Notice {
  kind: Extension | Wrapper['kind'] | 'records' | 'encoding';
  text: string;
  /** Where it first occurs. */
  position?: TextPosition;
}

const EXTENSIONS: Record<Extension, string> = {
  comment: 'Not strict JSON: it has comments, which only the raw text shows.',
  'trailing-comma': 'Not strict JSON: it has a trailing comma.',
  'non-finite': 'Not strict JSON: it has NaN or Infinity.',
};

function describeRecords(reader: RecordReader): string {
  const { hasSeparators, isPretty, sharesLines, records, badRecords } = reader;
  const name = hasSeparators
    ? 'A JSON text sequence (RFC 7464)'
    : isPretty || sharesLines
      ? 'Concatenated JSON values'
      : 'JSON Lines';
  const bad = badRecords ? ` and ${plural(badRecords, 'invalid line')}` : '';
  return `${name}, shown as a list: ${plural(records, 'record')}${bad}.`;
}

/** Puts what a reader met into words. Finding a line means counting, so each place is worked out once. */
export class Findings {
  private readonly positions = new Map<ByteOffset, TextPosition>();

  constructor(private readonly reader: JsonReader) {}

  /** Worded anew each time, because the text after a fault may still be arriving. */
  faults(): Fault[] {
    const { buffer, failure, records, scanner, textBeforeEnd } = this.reader;
    const describe = (found: Failure, markEnd?: ByteOffset): Fault =>
      describeFault(buffer, found, this.positionOf(found.offset), markEnd);
    const faults = [scanner.tokens.firstLooseString, records?.firstFailure, failure].flatMap((found) =>
      found ? describe(found) : [],
    );
    if (textBeforeEnd === undefined) return faults;
    return [describe({ code: 'text-before', offset: skipSpace(buffer.bytes, 0) }, textBeforeEnd), ...faults];
  }

  notices(): Notice[] {
    const { wrapper, records, scanner, lacksParenthesis } = this.reader;
    const notices: Notice[] = [];
    if (wrapper?.kind === 'guard')
      notices.push({ kind: 'guard', text: `The guard prefix ${wrapper.label} before the JSON was skipped.` });
    if (wrapper?.kind === 'fence')
      notices.push({
        kind: 'fence',
        text: `The Markdown fence ${wrapper.label} around the JSON was skipped.`,
      });
    if (wrapper?.kind === 'jsonp')
      notices.push({
        kind: 'jsonp',
        text: `JSONP: this is the argument of ${wrapper.label}(…)${lacksParenthesis ? ', whose closing parenthesis is missing' : ''}. Nothing was run.`,
      });
    if (records) notices.push({ kind: 'records', text: describeRecords(records) });
    for (const [kind, offset] of scanner.tokens.extensions)
      notices.push({ kind, text: EXTENSIONS[kind], position: this.positionOf(offset) });
    return notices;
  }

  positionOf(offset: ByteOffset): TextPosition {
    const position = this.positions.get(offset) ?? positionOf(this.reader.buffer, offset);
    this.positions.set(offset, position);
    return position;
  }
}
