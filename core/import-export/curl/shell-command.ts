import { describePlace } from '../reading/notes';

/** One command of a script, as the shell would start it. */
export interface ShellCommand {
  words: string[];
  /** The text of a here-document. */
  input?: string;
  /** Whether its output is the input of the next command. */
  piped?: boolean;
}

/** Variables that each use the last one twice would otherwise outgrow the memory. */
const LONGEST_WORD = 100_000_000;
const DECLARING = /^(?:export|declare|readonly|set)$/;
const ASSIGNMENT = /^([A-Za-z_]\w*)=([^]*)$/;

/** Gathers the words and commands that a splitter finds. */
export class CommandList {
  private readonly commands: ShellCommand[] = [];
  private word: string | undefined;
  current: ShellCommand = { words: [] };

  /** What the script has set so far. Those words are no part of a command. */
  readonly variables = new Map<string, string>();

  /** Whether the word being read may set a variable. */
  get mayAssign(): boolean {
    const { words } = this.current;
    return words.length === 0 || DECLARING.test(words[0] ?? '');
  }

  get inWord(): boolean {
    return this.word !== undefined;
  }

  /** Even an empty text starts a word, as `''` does. */
  append(text: string): void {
    this.word = (this.word ?? '') + text;
    if (this.word.length > LONGEST_WORD) throw new Error('A word of the command grows too long.');
  }

  endWord(): void {
    const [, name, value = ''] = (this.mayAssign && ASSIGNMENT.exec(this.word ?? '')) || [];
    if (name) this.variables.set(name, value);
    // A manual may show a prompt before each command.
    else if (this.word !== undefined && (this.word !== '$' || this.current.words.length > 0))
      this.current.words.push(this.word);
    this.word = undefined;
  }

  endCommand(piped = false): void {
    this.endWord();
    if (this.current.words.length === 0) return;
    this.current.piped = piped;
    this.commands.push(this.current);
    this.current = { words: [] };
  }

  finish(): ShellCommand[] {
    this.endCommand();
    return this.commands;
  }
}

export function unclosedQuote(text: string, offset: number): Error {
  return new Error(`The quote at ${describePlace(text, offset)} is never closed. Copy the whole command.`);
}
