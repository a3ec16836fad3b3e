import type { JsonIndex } from '../json/json-index';
import { Kind, type NodeId } from '../json/tag';
import { holdsJson } from '../json/text';
import { MOST_SHOWN_BYTES, type Member, type Preview, type Row } from './row';
import type { RowIndex } from './row-order';
import { rowText } from './row-text';

const PREVIEW_CHARACTERS = 72;
const MEMBER_CHARACTERS = 28;
/** The colon, comma, spaces and quotes. */
const MEMBER_PUNCTUATION = 6;
const STARTS_AS_JWT = /^(Bearer +)?eyJ[\w-]+=*(\.eyJ|$)/;
const STARTS_AS_URL = /^(https?:|\.{0,2}\/|\?)/i;
/** `{}` and `[]` have nothing to unfold. */
const EMPTY_JSON = 2;

/** As many of an object's first members as fit on a short line. */
export function previewOf(rows: JsonIndex, object: RowIndex): Preview {
  const members: Member[] = [];
  let room = PREVIEW_CHARACTERS;
  for (const child of rows.children(object)) {
    const kind = rows.kind(child);
    const key = rowText(rows, child, 'key', MEMBER_CHARACTERS);
    const value = rows.isContainer(child)
      ? { text: [...(kind === Kind.Object ? '{}' : '[]')].join(rows.opens(child) ? '…' : '') }
      : rowText(rows, child, 'value', MEMBER_CHARACTERS);
    room -= key.text.length + value.text.length + MEMBER_PUNCTUATION;
    if (room < 0 && members.length > 0) return { members, hasMore: true };
    members.push({ key, value, kind });
  }
  return { members, hasMore: false };
}

/** What a string stands for, as far as its start tells. */
export function describeString(index: JsonIndex, node: NodeId): Pick<Row, 'holds' | 'wholeUrl'> | undefined {
  const { text, fullBytes } = rowText(index, node, 'value');
  if (text.length > EMPTY_JSON && holdsJson(text, !fullBytes)) return { holds: 'JSON' };
  if (STARTS_AS_JWT.test(text) && (fullBytes || text.includes('.'))) return { holds: 'JWT' };
  const isLongUrl = fullBytes && fullBytes <= MOST_SHOWN_BYTES && STARTS_AS_URL.test(text);
  return isLongUrl ? { wholeUrl: index.text(node) } : undefined;
}
