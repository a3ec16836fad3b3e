import { describePlace } from '../reading/notes';

/** One command of a script, as the shell would start it. */
export interface ShellCommand {
  words: string[];
  /** The text of a here-document. */
  input?: string;
  /** Whether its output is the input of the next command. */
  piped?: boolean;
}

/** Gathers the words and commands that a splitter finds. */
export class CommandList {
  private readonly commands: ShellCommand[] = [];
  private word: string | undefined;
  current: ShellCommand = { words: [] };

  get inWord(): boolean {
    return this.word !== undefined;
  }

  /** Even an empty text starts a word, as `''` does. */
  append(text: string): void {
    this.word = (this.word ?? '') + text;
  }

  endWord(): void {
    if (this.word !== undefined) this.current.words.push(this.word);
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
