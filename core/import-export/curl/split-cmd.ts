import { variableFor, type Notes } from '../reading/notes';
import { CommandList, type ShellCommand } from './shell-command';

const BROWSER_QUOTE = /^[^'"]*\s\^"/;
const CARET_LINE_END = /^.*\s\^[ \t]*\n/;
const OTHER_LINE_END = /[\\`][ \t]*\n/;
/** The program's full name, a drive letter, or a `%LONG_NAME%`. */
const WINDOWS_SIGN = /^curl\.exe|^set "?\w+=|[\s"@=][A-Z]:\\|%[A-Z]+_[A-Z_]+%/;

/** cmd's own limit. */
const LONGEST_VALUE = 8191;

/** Whether a command is written for Windows cmd. One that is valid in both shells is read as bash. */
export function isForCmd(text: string): boolean {
  const unquoted = text.replace(/"[^"]*"|'[^']*'/g, (quoted) => quoted.charAt(0));
  if (BROWSER_QUOTE.test(text) || CARET_LINE_END.test(unquoted)) return true;
  return WINDOWS_SIGN.test(text) && !OTHER_LINE_END.test(unquoted) && !unquoted.includes("'");
}

/** Splits in Windows' two steps: cmd takes out carets and finds commands, then the program splits its arguments. */
export function splitCmd(text: string, notes: Notes): ShellCommand[] {
  const fromBrowser = BROWSER_QUOTE.test(text);
  const list = new CommandList();
  for (const line of commandLines(fromBrowser ? text : markVariables(withSetValues(text), notes))) {
    splitArguments(line, fromBrowser, list);
    list.endCommand();
  }
  return list.finish();
}

/** Fills in what the `set NAME=value` lines at the start give. */
function withSetValues(text: string): string {
  const values = new Map<string, string>();
  const fill = (part: string): string =>
    part.replace(/%(\w+)%/g, (written, name: string) => values.get(name.toUpperCase()) ?? written);
  const rest = text.replace(/set "?(\w+)=(.*?)"?[ \t]*(?:\n|&&?)\s*/giy, (_, name: string, value: string) => {
    values.set(name.toUpperCase(), fill(value).slice(0, LONGEST_VALUE));
    return '';
  });
  return fill(rest);
}

function markVariables(text: string, notes: Notes): string {
  // The first alternative passes over percent-encoding, as in `%C3%A9`.
  return text.replace(/%[\dA-F]{2}(?![A-Z_]{2,}%(?![\dA-F]{2}))|%([A-Z_]\w+)%/gi, (written, name?: string) =>
    name ? variableFor(name, written, notes) : written,
  );
}

function commandLines(text: string): string[] {
  const lines: string[] = [];
  let line = '';
  // A caret that ends a line joins the next one to it, and escapes that line's first character.
  const token = /"[^"\n]*"?|\^[ \t]*\n([\n"])?|\^([^]?)|(\n|&&|\|\|?|&(?=\s|$))|[^"^\n&|]+|&/g;
  for (const [written, afterLineEnd, escaped, separator] of text.matchAll(token)) {
    if (separator) {
      lines.push(line);
      line = '';
    } else line += written.startsWith('^') ? (afterLineEnd ?? escaped ?? '') : written;
  }
  return [...lines, line];
}

function splitArguments(line: string, fromBrowser: boolean, list: CommandList): void {
  let quoted = false;
  const token = /(\\+)(["$`]?)|"|\s|[^\\"\s]+/g;
  for (let match; (match = token.exec(line));) {
    const [written, backslashes, next = ''] = match;
    if (backslashes) {
      // Windows halves backslashes only before a quote. Browsers double them all, and Firefox escapes $ and `.
      const halved = fromBrowser || next === '"';
      const odd = backslashes.length % 2 === 1;
      list.append(halved ? backslashes.slice(0, backslashes.length >> 1) : backslashes);
      if (halved && odd) list.append(next || '\\');
      else token.lastIndex -= next.length;
    } else if (written === '"') {
      const doubled = quoted && line[token.lastIndex] === '"';
      list.append(doubled ? '"' : '');
      if (doubled) token.lastIndex++;
      else quoted = !quoted;
    } else if (!quoted && /\s/.test(written)) list.endWord();
    else list.append(written);
  }
  if (quoted)
    throw new Error(`The last quote of "…${line.slice(-30)}" is never closed. Copy the whole command.`);
}
