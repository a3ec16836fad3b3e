// Apart from the readers, so that a paste can be tested without loading a JavaScript parser.

const CURL = /^(?:(?:echo|printf|cat|base64)\s[^]*?\|\s*)?curl(?:\.exe)?\s+\S/i;
const FETCH =
  /^(?:(?:(?:const|let|var|import|async|try)\s|\/\/\s|\/\*)[^]*?[\s=(;{])?(?:await\s+)?(?:window\.)?fetch\s*\(/;

/** Drops what manuals put around a command: a code fence, comment lines and a prompt. */
export function trimCommand(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .trim()
    .replace(/^```.*\n([^]*)\n```$/, '$1')
    .replace(/^(?:#.*\n\s*)+(?=\S)/, '')
    .replace(/^[$%>#] +/, '');
}

export function commandKind(text: string): 'curl' | 'fetch' | undefined {
  const command = trimCommand(text);
  if (CURL.test(command)) return 'curl';
  return FETCH.test(command) ? 'fetch' : undefined;
}

/** Whether pasted text is a cURL command or a fetch call, rather than a URL. */
export function isCommand(text: string): boolean {
  return commandKind(text) !== undefined;
}
