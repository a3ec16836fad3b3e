import { latinKey } from '../../core/latin-key';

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
