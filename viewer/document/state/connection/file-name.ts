import { decodeComponent } from '../../../../core/http/encoded-pairs';

const LONGEST_PART = 60;
const ID = /^(\d+|[\da-f-]{24,})$/i;

const safe = (text: string): string => text.replace(/[^\p{L}\p{N}._-]+/gu, '-').slice(0, LONGEST_PART);

/** A name to save a document under, from its URL or file name, and the part of it that is saved. */
export function fileNameOf(name: string, part?: string | number, extension = 'json'): string {
  const [last = '', before] = name
    .replace(/[?#].*/s, '')
    .split('/')
    .filter(Boolean)
    .reverse();
  const bare = last.replace(/(\.(json\w*|ndjson|txt|js))?(\.gz)?$/i, '');
  // An id alone does not say what it is of.
  const stem = safe(decodeComponent(before && ID.test(bare) ? `${before}-${bare}` : bare)) || 'document';
  return `${stem}${part === undefined ? '' : `-${safe(String(part))}`}.${extension}`;
}
