import { describePlace, excerpt, variableFor, type Notes } from '../reading/notes';
import { decodeAnsiC } from './ansi-c-quoting';
import { CommandList, unclosedQuote, type ShellCommand } from './shell-command';

/** `$NAME`, `${NAME}` or `${NAME:-default}`. */
const VARIABLE = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(?::?-([^{}$"'`]*))?\})/y;

/**
 * Splits a script into commands and words as bash does, and forgives what manuals get wrong: a missing backslash
 * before a line of options, spaces after one, and an unquoted `&` or `<placeholder>` in a URL.
 * Not shlex, which decodes `\xNN` as a letter, rereads escapes in joined quotes, and knows no `$VARIABLE` or `|`.
 */
export function splitBash(text: string, notes: Notes): ShellCommand[] {
  return new BashSplitter(text, notes).split();
}

class BashSplitter {
  private at = 0;
  /** A here-document starts on the line after the one that announces it. */
  private awaited: { command: ShellCommand; end: string; literal: boolean } | undefined;

  constructor(
    private readonly text: string,
    private readonly notes: Notes,
    private readonly list = new CommandList(),
  ) {}

  split(): ShellCommand[] {
    while (this.at < this.text.length) {
      if (this.take(/\\[ \t]*\n/y) || this.readSeparator()) continue;
      if (this.readUnquotedVariable()) continue;
      if (this.list.inWord || !this.readBetweenWords()) this.list.append(this.readPiece());
    }
    return this.list.finish();
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** Outside quotes a value falls into words, as in `curl $OPTIONS`. */
  private readUnquotedVariable(): boolean {
    VARIABLE.lastIndex = this.at;
    const [written, bare, braced = bare] = VARIABLE.exec(this.text) ?? [];
    const value = this.list.variables.get(braced ?? '');
    if (!written || !value || this.list.mayAssign) return false;
    this.at += written.length;
    for (const [at, word] of value.split(/\s+/).entries()) {
      if (at > 0) this.list.endWord();
      if (word) this.list.append(word);
    }
    return true;
  }

  private readSeparator(): boolean {
    if (this.take(/[^\S\n]+/y)) this.list.endWord();
    else if (this.take(/\n/y)) this.endLine();
    else if (this.take(/&&|\|\||;|&(?=\s|$)/y)) this.list.endCommand();
    else if (this.take(/\|/y)) this.list.endCommand(true);
    else return false;
    return true;
  }

  private endLine(): void {
    if (this.awaited) {
      const { command, end, literal } = this.awaited;
      const lines = this.text.slice(this.at).split('\n');
      const count = lines.findIndex((line) => line.trim() === end);
      if (count < 0)
        throw new Error(`The here-document has no closing line "${end}". Copy the whole command.`);
      const input = lines
        .slice(0, count)
        .map((line) => `${line}\n`)
        .join('');
      command.input = literal ? input : new BashSplitter(input, this.notes, this.list).readExpanding();
      this.at += lines.slice(0, count + 1).join('\n').length;
      this.awaited = undefined;
    }
    this.take(/\s*/y);
    if (this.text[this.at] === '-') this.list.endWord();
    else this.list.endCommand();
  }

  /** Comments, redirections, and line ends as PowerShell or a one-line field leaves them. */
  private readBetweenWords(): boolean {
    if (this.take(/#.*|`[ \t]*\n|\\(?:[ \t]+|$)|\d?>&\d|[\d&]?>>?[ \t]*[^\s;|]+/y)) return true;
    const heredoc = this.take(/<<-?[ \t]*(['"\\]?)(\w+)['"]?/y);
    if (heredoc)
      this.awaited = { command: this.list.current, end: heredoc[2] ?? '', literal: Boolean(heredoc[1]) };
    else if (this.take(/<<<[ \t]*/y)) this.list.current.input = `${this.readPiece()}\n`;
    else if (this.take(/<[ \t]+\S+/y)) return true;
    else if (/[‘’“”–—]/.test(this.text.charAt(this.at))) throw this.typographicMark();
    else return false;
    return true;
  }

  private typographicMark(): Error {
    const place = describePlace(this.text, this.at);
    return new Error(
      `The ${this.text.charAt(this.at)} at ${place} is typographic. Use plain quotes and hyphens.`,
    );
  }

  private readPiece(): string {
    const start = this.at;
    if (this.take(/\$'/y)) return decodeAnsiC(this.readAnsiC(start), this.notes);
    if (this.take(/\$?"/y)) {
      const content = this.readExpanding('"');
      if (!this.take(/"/y)) throw unclosedQuote(this.text, start);
      return content;
    }
    if (this.take(/'/y)) {
      const content = this.take(/([^']*)'/y)?.[1];
      if (content === undefined) throw unclosedQuote(this.text, start);
      return content;
    }
    return this.take(/\\([^])/y)?.[1] ?? this.readExpansion() ?? this.text.charAt(this.at++);
  }

  // A loop, because a repeated group overflows the regular expression's stack on a body of megabytes.
  private readAnsiC(start: number): string {
    const from = this.at;
    while (this.take(/[^'\\]+|\\[^]/y));
    if (!this.take(/'/y)) throw unclosedQuote(this.text, start);
    return this.text.slice(from, this.at - 1);
  }

  /** Reads text in which `$` is special: up to a closing quote, or all of a here-document. */
  private readExpanding(quote?: '"'): string {
    let content = '';
    while (this.at < this.text.length && this.text[this.at] !== quote) {
      if (this.take(/\\\n/y)) continue;
      content +=
        this.take(quote ? /\\([\\$`"])/y : /\\([\\$`])/y)?.[1] ??
        this.readExpansion() ??
        this.take(/[^][^\\$`"]*/y)?.[0];
    }
    return content;
  }

  private readExpansion(): string | undefined {
    const [written, bare, name = bare, usual] = this.take(VARIABLE) ?? [];
    if (written && name)
      return this.list.variables.get(name) ?? usual ?? variableFor(name, written, this.notes);
    const code = this.take(/\$\((?:[^()]|\([^()]*\)){0,1000}\)|\$\{[^{}]*\}|`[^`]*`/y)?.[0];
    if (code) this.notes.add(`${excerpt(code)} was not run and stays as text. Replace it with its value.`);
    return code;
  }
}
