/** A filter's test: lower-case text passes when it holds each of the filter's words, in any order. */
export function matchWords(filter: string): (text: string) => boolean {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.includes(word));
}
