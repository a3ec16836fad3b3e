const SPACE = /\s/;
const OPENING = /["'([{<«“‘]/;
const CLOSING = /["')\]}>»”’.,;:!?]/;

/** What a double click selects. A text without white space, such as a token, id or URL, is one word. */
export function wordIn(text: string, at: number): [start: number, end: number] {
  if (!SPACE.test(text)) return [0, text.length];
  let start = Math.min(at, text.length);
  let end = start;
  while (start > 0 && !SPACE.test(text.charAt(start - 1))) start--;
  while (end < text.length && !SPACE.test(text.charAt(end))) end++;
  while (start < end - 1 && OPENING.test(text.charAt(start))) start++;
  while (end > start + 1 && CLOSING.test(text.charAt(end - 1))) end--;
  return [start, end];
}
