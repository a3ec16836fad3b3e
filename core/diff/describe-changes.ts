import { ByteBuffer } from '../json/byte-buffer';
import type { Path } from '../json/path';
import { formatPath } from '../json/path-syntax';
import { Kind } from '../json/tag';
import { writeJson } from '../json/write-json';
import { previewJson } from '../tree/preview-json';
import { cutPoint } from '../tree/row-text';
import type { Work } from '../work';
import type { Comparison, Place } from './compare-documents';

export type ChangeKind = 'added' | 'removed' | 'changed';

const OPERATIONS = { added: 'add', removed: 'remove', changed: 'replace' };
const LONGEST_PREVIEW = 200;
const LEAD_IN = 16;

export const kindOf = ({ before, after }: Place): ChangeKind =>
  before < 0 ? 'added' : after < 0 ? 'removed' : 'changed';

function pathTo(place: Place, side: 'step' | 'stepBefore'): Path {
  const path: Path = [];
  for (let at = place; at.parent; at = at.parent) path.push(at[side]);
  return path.reverse();
}

/** Two strings from just before their first difference, which a row could otherwise cut off. */
function fromDifference(one: string, other: string): string[] {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  const from = same > 2 * LEAD_IN ? cutPoint(one, same - LEAD_IN) : 0;
  return [one, other].map((text) => {
    const to = cutPoint(text, from + LONGEST_PREVIEW);
    return (from > 0 ? '…' : '') + JSON.stringify(text.slice(from, to)) + (to < text.length ? '…' : '');
  });
}

/** Path, old value and new value, parted by tabs. What was removed has its path in the first document. */
export function describeChange({ before, after }: Comparison, place: Place): string {
  const path = formatPath(pathTo(place, place.after < 0 ? 'stepBefore' : 'step'), 'jsonpath');
  const areStrings = before.kind(place.before) === Kind.String && after.kind(place.after) === Kind.String;
  const values = areStrings
    ? fromDifference(before.text(place.before), after.text(place.after))
    : [
        place.before < 0 ? '' : previewJson(before, place.before, LONGEST_PREVIEW),
        place.after < 0 ? '' : previewJson(after, place.after, LONGEST_PREVIEW),
      ];
  return [path, ...values].join('\t');
}

/** RFC 6902, an operation a line, with values as they are written. */
export function* writePatch({ after, changes }: Comparison): Work<ByteBuffer> {
  const patch = new ByteBuffer();
  patch.appendText('[');
  for (const [at, place] of changes.entries()) {
    const path = JSON.stringify(formatPath(pathTo(place, 'step'), 'pointer'));
    patch.appendText(`${at > 0 ? ',' : ''}\n  {"op":"${OPERATIONS[kindOf(place)]}","path":${path}`);
    if (place.after >= 0) {
      patch.appendText(',"value":');
      yield* writeJson(after, place.after, '', patch);
    }
    patch.appendText('}');
    yield at / changes.length;
  }
  patch.appendText(changes.length > 0 ? '\n]' : ']');
  return patch;
}
