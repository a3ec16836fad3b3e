// A `.bru` file is a row of named blocks. A block ends at a brace in the first column, and holds text or pairs.

export interface BruBlock {
  name: string;
  /** Without the block's indentation. */
  lines: string[];
}

export interface BruPair {
  name: string;
  value: string;
  enabled: boolean;
}

const OPENING = /^([\w:-]+):? *([{[])\s*$/;
const PAIR = /^(~?)(?:"((?:[^"\\]|\\.)*)"|([^:]*?))\s*:\s*(.*)$/;
const QUOTES = "'''";

const outdent = (line: string): string => line.replace(/^(?: {1,2}|\t)/, '');

/** `isWhole` refuses text between the blocks, which within a block would be its own pairs. */
export function splitBru(lines: readonly string[], isWhole = false): BruBlock[] {
  const blocks: BruBlock[] = [];
  let open: { block: BruBlock; end: string; line: number } | undefined;
  for (const [at, line] of lines.entries()) {
    if (open) {
      if (line.trimEnd() === open.end) open = undefined;
      else open.block.lines.push(outdent(line));
      continue;
    }
    const [, name, bracket] = OPENING.exec(line) ?? [];
    if (name) {
      open = {
        block: { name: name.replace(/:$/, ''), lines: [] },
        end: bracket === '[' ? ']' : '}',
        line: at + 1,
      };
      blocks.push(open.block);
    } else if (isWhole && line.trim() && !/^[\w:-]+(?: *\{\s*\}|: .*)\s*$/.test(line))
      throw new Error(`Line ${at + 1} should start a block, as in "headers {".`);
  }
  if (open && isWhole)
    throw new Error(`The block "${open.block.name}" at line ${open.line} has no closing ${open.end}.`);
  return blocks;
}

export function pairsOf(lines: readonly string[]): BruPair[] {
  const pairs: BruPair[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]?.trim() ?? '';
    const [, off, quoted, bare = '', first] = PAIR.exec(line) ?? [];
    let value = first?.trim();
    if (line.endsWith(QUOTES) && line.split(QUOTES).length === 2) {
      const from = ++at;
      while (at < lines.length && !lines[at]?.includes(QUOTES)) at++;
      value = lines.slice(from, at).map(outdent).join('\n') + (lines[at]?.split(QUOTES)[1] ?? '');
    }
    // A line such as `@number` or `@description('…')` annotates the next pair.
    if (value !== undefined && first !== undefined && !/^@\w+\(/.test(line))
      pairs.push({ name: quoted?.replaceAll('\\"', '"') ?? bare, value, enabled: !off });
  }
  return pairs;
}
