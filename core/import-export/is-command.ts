// Apart from the readers, so that a paste can be tested without loading a JavaScript parser.

/** A line that sets a variable, in bash or in cmd. */
const ASSIGNMENT = /^(?:(?:export|declare|readonly|set)\s+(?:-\w+\s+)*"?)?[A-Za-z_]\w*=/;
const CURL = /^(?:(?:echo|printf|cat|base64)\s[^]*?\|\s*)?curl(?:\.exe)?\s+\S/i;
const LATER_CURL = /[\s;&|(]curl(?:\.exe)?\s+\S/i;
const FETCH =
  /^(?:(?:(?:const|let|var|import|async|try)\s|\/\/\s|\/\*)[^]*?[\s=(;{])?(?:await\s+)?(?:window\.)?fetch\s*\(/;
const POWERSHELL =
  /^(?:(?:\(|\$\w|\[Net\.|\[System\.|try\s)(?:[^]*?[\s=(;])?)?(?:Invoke-(?:WebRequest|RestMethod)|iwr|irm)\s+\S/i;
const RAW_HTTP =
  /^(?:(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS) +(?:https?:\/\/|\/|\{\{|localhost\b|[\w-]+\.\w)|[A-Z-]+ +\S+ +HTTP\/\d|:(?:authority|method|path|scheme):?\s)/;

export type CommandKind = 'curl' | 'fetch' | 'powershell' | 'http';

/** Drops what manuals put around a command: a code fence, comment lines and a prompt. */
export function trimCommand(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .trim()
    .replace(/^```.*\n([^]*)\n```$/, '$1')
    .replace(/^(?:#.*\n\s*)+(?=\S)/, '')
    .replace(/^(?:[$%>#]|PS(?: [^>\n]*)?>) +/, '');
}

export function commandKind(text: string): CommandKind | undefined {
  const command = trimCommand(text);
  if (CURL.test(command) || (ASSIGNMENT.test(command) && LATER_CURL.test(command))) return 'curl';
  if (RAW_HTTP.test(command)) return 'http';
  if (POWERSHELL.test(command)) return 'powershell';
  return FETCH.test(command) ? 'fetch' : undefined;
}

/** Whether pasted text is a request that can be read, rather than a URL. */
export function isCommand(text: string): boolean {
  return commandKind(text) !== undefined;
}

/** A path or a query may hold anything, and a mail program may have wrapped it. A host cannot. */
export function mayBeUrl(text: string): boolean {
  const [first = '', ...others] = text
    .trim()
    .replace(/\{\{[^{}"\n]+\}\}/g, 'x')
    .split(/\s*\n\s*/);
  const [, scheme, host = ''] = /^([a-z][a-z\d+.-]*:\/\/)?(?:[^\s/?#]*@)?([^/?#]*)/i.exec(first) ?? [];
  const isHost = scheme ? !/\s/.test(host) : !/[\s"'`<>{}()=;,$]|^\[(?![\da-f:]+\])/i.test(host);
  return (
    isHost &&
    !/^https?:\/\/[^\s?#]+\s+https?:\/\//.test(first) &&
    (others.length === 0 || /^[^#].*[/?]/.test(first)) &&
    !others.some((line) => /\s|^https?:\/\//.test(line))
  );
}
