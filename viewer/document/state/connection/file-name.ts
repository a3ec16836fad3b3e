const LONGEST_PART = 60;

const safe = (text: string): string => text.replace(/[^\p{L}\p{N}._-]+/gu, '-').slice(0, LONGEST_PART);

/** A name to save a document under, from its URL or file name, and the part of it that is saved. */
export function fileNameOf(name: string, part?: string | number, extension = 'json'): string {
  const last =
    name
      .replace(/[?#].*/s, '')
      .split('/')
      .findLast(Boolean) ?? '';
  const stem = safe(last.replace(/(\.(json\w*|ndjson|txt|js))?(\.gz)?$/i, '')) || 'document';
  return `${stem}${part === undefined ? '' : `-${safe(String(part))}`}.${extension}`;
}
