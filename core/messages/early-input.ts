import { latinKey } from '../latin-key';

interface Modifiers {
  ctrlKey: boolean;
  metaKey: boolean;
  altKey: boolean;
  shiftKey: boolean;
}

export interface EarlyKey extends Modifiers {
  type: 'keydown';
  key: string;
  code: string;
  modifierAltGraph: boolean;
}

export interface EarlyMouse extends Modifiers {
  type: 'mousedown' | 'pointermove' | 'mouseup' | 'contextmenu';
  clientX: number;
  clientY: number;
  button: number;
  buttons: number;
  detail: number;
  pointerId?: number;
}

/** Something that the user did to the first screen, which the viewer then does. */
export type EarlyInput =
  EarlyKey | EarlyMouse | { type: 'paste'; text: string } | { type: 'scroll'; top: number; left: number };

const WITH_MOD = /^([acfgkps]|Arrow(Up|Down)|Home|End)$/;
const NAMED = /^(Arrow.*|Page.*|Home|End|Enter|Escape|Tab|Backspace|F3)$/;

export const typesText = ({ key, ctrlKey, metaKey, modifierAltGraph }: EarlyKey): boolean =>
  [...key].length === 1 && (modifierAltGraph || !(ctrlKey || metaKey));

/** The browser keeps its own keys, and none of these sends a request. */
export function isForViewer(pressed: EarlyKey): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey, modifierAltGraph } = pressed;
  if (altKey && !modifierAltGraph) return false;
  if (typesText(pressed)) return true;
  if (!ctrlKey && !metaKey) return NAMED.test(key);
  // With Shift, a letter's shortcut is the browser's.
  return key.length === 1 ? !shiftKey && WITH_MOD.test(latinKey(pressed).toLowerCase()) : WITH_MOD.test(key);
}
