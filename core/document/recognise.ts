import { ByteBuffer } from '../json/byte-buffer';
import type { JsonIndex } from '../json/json-index';
import { JsonReader } from '../json/json-reader';
import { Kind } from '../json/tag';
import { EVIDENCE_LENGTH } from './evidence';

/** `unsure` asks for more of the text. */
export type Verdict = 'json' | 'other' | 'unsure';

/** A list that is valid for this many rows is no log line or footnote. */
const TELLING_ROWS = 16;
const SCRIPT_CALLS = /^(console\.|alert$|print$|define$|require$)/;

function hasMember(index: JsonIndex): boolean {
  for (let row = 0; row < index.rowCount; row++) if (index.hasKey(row)) return true;
  return false;
}

/** `likely` is JSON so far, and is taken for JSON if no more of the text can be looked at. */
type Leaning = Verdict | 'likely';

function judgeRecords(index: JsonIndex, isWhole: boolean): Leaning {
  const records = [...index.children(0)];
  // The head may end inside a record.
  if (!isWhole && index.kind(records.at(-1) ?? 0) === Kind.Invalid) records.pop();
  const containers = records.filter((record) => index.isContainer(record)).length;
  if (containers >= 2 && containers > records.length / 2) return 'json';
  return isWhole || records.length > 2 ? 'other' : containers > 0 ? 'likely' : 'unsure';
}

function judge(head: string, isWhole: boolean, isScript: boolean): Leaning {
  const buffer = new ByteBuffer(head.length);
  buffer.appendText(head);
  const reader = new JsonReader(buffer);
  reader.read(true);
  const { index, failure, wrapper, records, textBeforeEnd, scanner } = reader;
  // More text after a fence makes a Markdown document.
  if (wrapper?.kind === 'fence' && records?.badRecords && isWhole) return 'other';
  if (records) return judgeRecords(index, isWhole);
  if (textBeforeEnd !== undefined || scanner.tokens.firstLooseString?.code === 'single-quotes')
    return 'other';
  if (wrapper?.kind === 'jsonp' && SCRIPT_CALLS.test(wrapper.label)) return 'other';

  const lastWord = buffer.length - (/[\w.+-]*$/.exec(head.slice(-32))?.[0].length ?? 0);
  const ranOut = !isWhole && (!failure || failure.offset >= lastWord);
  if (index.rowCount === 0) return ranOut ? 'unsure' : 'other';
  if (!index.isContainer(0)) return 'other';
  if (ranOut) {
    const isTelling = hasMember(index) || index.rowCount >= TELLING_ROWS;
    // What follows a call decides whether it is a script.
    return isTelling && !isScript && !wrapper ? 'json' : 'likely';
  }
  if (!failure) return 'json';
  // A fault inside is broken JSON; text after it is a log or a script.
  return failure.code !== 'text-after' && hasMember(index) && !isScript && !wrapper ? 'json' : 'other';
}

/** Whether a text that is not labelled as JSON is JSON. In doubt it is not: other pages are left alone. */
export function recognise(head: string, isWhole: boolean, contentType: string): Verdict {
  // The browser shows the zero bytes of a wide encoding that it did not expect as replacement characters.
  const text = /^.?\uFFFD/.test(head) ? head.replaceAll('\uFFFD', '') : head;
  const leaning = judge(text, isWhole, contentType.includes('script'));
  if (leaning === 'json' || leaning === 'other') return leaning;
  if (head.length < EVIDENCE_LENGTH) return 'unsure';
  return leaning === 'likely' ? 'json' : 'other';
}
