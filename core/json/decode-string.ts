const ESCAPE = /\\(?:u([\da-fA-F]{4})|(["'\\/bfnrt]))/g;
const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** The text that the inside of a string stands for. An escape that JSON does not have stays as written. */
export function decodeString(inside: string): string {
  try {
    return JSON.parse(`"${inside}"`) as string;
  } catch {
    return inside.replace(ESCAPE, (_, code: string | undefined, letter: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (CONTROLS[letter] ?? letter),
    );
  }
}
