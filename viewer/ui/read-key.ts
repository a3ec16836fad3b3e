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
function latinKey({ key, code, shiftKey }: KeyboardEvent): string {
  if (!OTHER_SCRIPT.test(key)) return key;
  const letter = /^Key(.)$/.exec(code)?.[1];
  if (letter) return shiftKey ? letter : letter.toLowerCase();
  return PUNCTUATION[code]?.[Number(shiftKey)] ?? (/^Digit/.test(code) && !shiftKey ? code.slice(-1) : key);
}

/** Spells a key press on any layout as commands spell their keys: `j`, `G`, `Space`, `Mod+Shift+g`. */
export function keyOf(event: KeyboardEvent): string {
  // AltGr, which types characters on many keyboards, reports as Ctrl and Alt.
  const isAltGraph = event.getModifierState('AltGraph');
  const hasMod = (event.ctrlKey || event.metaKey) && !isAltGraph;
  const key = isAltGraph ? event.key : latinKey(event);
  const name = key === ' ' ? 'Space' : hasMod && key.length === 1 ? key.toLowerCase() : key;
  const hasShift = event.shiftKey && (hasMod || name.length > 1);
  return `${hasMod ? 'Mod+' : ''}${event.altKey && !isAltGraph ? 'Alt+' : ''}${hasShift ? 'Shift+' : ''}${name}`;
}
