export interface Titled {
  title: string;
  group: string;
}

/** Lower is better. Nothing if a typed word is in neither the title nor the group's name. */
function rankOf({ title, group }: Titled, words: string[]): number | undefined {
  const text = title.toLowerCase();
  const titleWords = text.split(/[^\p{L}\p{N}]+/u);
  if (text.startsWith(words.join(' '))) return 0;
  if (words.every((word) => titleWords.some((titleWord) => titleWord.startsWith(word)))) return 1;
  if (words.every((word) => text.includes(word))) return 2;
  if (words.every((word) => `${group.toLowerCase()} ${text}`.includes(word))) return 3;
  const initials = titleWords.map((word) => word[0]).join('');
  return initials.startsWith(words.join('')) ? 4 : undefined;
}

/** The commands that fit what was typed, the best first, and otherwise in their own order. */
export function rankCommands<Entry extends Titled>(entries: Entry[], typed: string): Entry[] {
  const words = typed.toLowerCase().split(/\s+/).filter(Boolean);
  return entries
    .flatMap((entry) => {
      const rank = rankOf(entry, words);
      return rank === undefined ? [] : [{ entry, rank }];
    })
    .sort((one, other) => one.rank - other.rank)
    .map(({ entry }) => entry);
}
