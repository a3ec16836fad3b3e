const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch))\([\d\s.,%/+-]*(deg[\d\s.,%/+-]*)?\)$/i;
/** `#1234` is more often a ticket's number than a colour. */
const SHORT_NUMBER = /^#(?!(\d)\1+$)\d{3,4}$/;

/** True for a colour as CSS writes it, in a form that can load nothing and name no variable. */
export function isColour(text: string, key = ''): boolean {
  if (SHORT_NUMBER.test(text)) return /colou?r|background|fill|stroke/i.test(key);
  return HEX.test(text) || FUNCTION.test(text);
}
