import { excerpt, type Notes } from '../reading/notes';
import { readBase64 } from '../reading/read-base64';
import type { ShellCommand } from './shell-command';
import { splitBash } from './split-bash';
import { isForCmd, splitCmd } from './split-cmd';

export interface CurlCall {
  /** The arguments, without `curl` itself. */
  words: string[];
  /** Its standard input, if the script spells it out. */
  input: Uint8Array | undefined;
}

/** Finds the first call of curl in a script. */
export function findCurl(script: string, notes: Notes): CurlCall {
  const commands = (isForCmd(script) ? splitCmd : splitBash)(script, notes);
  let input: Uint8Array | undefined;
  for (const [at, command] of commands.entries()) {
    if (command.input !== undefined) input = new TextEncoder().encode(command.input);
    if (/^curl(?:\.exe)?$/i.test(command.words[0] ?? '')) {
      const next = commands[at + 1];
      if (next) notes.add(`Only the first command was read, not "${excerpt(next.words.join(' '))}".`);
      return { words: command.words.slice(1), input };
    }
    input = command.piped ? outputOf(command, input) : undefined;
  }
  throw new Error('There is no curl command in this text.');
}

/** Knows the few commands that manuals, and our own snippets, use to feed a body to curl. */
function outputOf({ words }: ShellCommand, input: Uint8Array | undefined): Uint8Array | undefined {
  const [program, first, ...rest] = words;
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  if (program === 'cat' && first === undefined) return input;
  if (program === 'printf' && first === '%s') return encode(rest.join(''));
  if (program === 'echo' && first === '-n') return encode(rest.join(' '));
  if (program === 'echo' && first !== '-e') return encode(`${words.slice(1).join(' ')}\n`);
  if (program !== 'base64' || !input || (first !== '-d' && first !== '--decode')) return undefined;
  return readBase64(new TextDecoder().decode(input), 'The text that the command decodes');
}
