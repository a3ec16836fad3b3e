/** The parts of a `KeyboardEvent` that say which character was meant. */
interface Pressed {
  key: string;
  code: string;
  shiftKey: boolean;
}

const OTHER_SCRIPT = /^(?!\p{sc=Latin})[\p{L}\p{M}]+$/u;
/** Without and with Shift. */
const PUNCTUATION: Record<string, string> = {
  BracketLeft: '[{',
  BracketRight: ']}',
  Slash: '/?',
  Minus: '-_',
  Equal: '=+',
};

/**
 * The key as shortcuts name it. A layout of another script has no Latin letters, so there it is what the same key
 * types on a US keyboard, as printed on the key. Dvorak and AZERTY keep their own letters.
 */
export function latinKey({ key, code, shiftKey }: Pressed): string {
  if (!OTHER_SCRIPT.test(key)) return key;
  const letter = /^Key(.)$/.exec(code)?.[1];
  if (letter) return shiftKey ? letter : letter.toLowerCase();
  return PUNCTUATION[code]?.[Number(shiftKey)] ?? (/^Digit/.test(code) && !shiftKey ? code.slice(-1) : key);
}
