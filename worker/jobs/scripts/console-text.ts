import teleport from 'teleport-javascript';

/** Enough for a response of some size, and little enough to draw. */
const LONGEST_TEXT = 20_000;
/** Postman urges its users towards its newer API, which is no news about their requests. */
const DEPRECATION = /^Using "[\w.]+" is deprecated\./;

function write(value: unknown): string {
  if (typeof value !== 'object' || !value || value instanceof RegExp) return String(value);
  if ('type' in value && value.type === 'Error' && 'name' in value && 'message' in value)
    return `${String(value.name)}: ${String(value.message)}`;
  const open: unknown[] = [];
  function describe(this: unknown, _: string, member: unknown): unknown {
    if (typeof member === 'bigint' || member instanceof RegExp) return String(member);
    if (typeof member !== 'object' || !member) return member;
    open.length = open.indexOf(this) + 1;
    if (open.includes(member)) return '[Circular]';
    const listed = member instanceof Map || member instanceof Set ? [...member] : member;
    open.push(member, listed);
    return listed;
  }
  const line = JSON.stringify(value, describe);
  return line.length <= 80 ? line : JSON.stringify(value, describe, 2);
}

/** The line for a call of `console.log`, whose arguments the sandbox has packed. */
export function consoleText(packed: string): string | undefined {
  const text = (teleport.parse(packed) as unknown[]).map(write).join(' ');
  if (DEPRECATION.test(text)) return undefined;
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}
