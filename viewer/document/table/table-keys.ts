import { keyOf } from '../../ui/read-key';

/** Lines down and columns across. */
type Step = [number, number];

const FIRST: Step = [-Infinity, 0];
const LAST: Step = [Infinity, 0];
const LEFTMOST: Step = [0, -Infinity];
const RIGHTMOST: Step = [0, Infinity];

/** Where a key leads in a table. With Shift, a named key takes the selection along. */
export function stepOf(event: KeyboardEvent, page: number): { step: Step; selects: boolean } | undefined {
  const steps: Record<string, Step> = {
    ...{ ArrowDown: [1, 0], j: [1, 0], ArrowUp: [-1, 0], k: [-1, 0] },
    ...{ ArrowRight: [0, 1], l: [0, 1], ArrowLeft: [0, -1], h: [0, -1] },
    ...{ PageDown: [page, 0], PageUp: [-page, 0], Home: LEFTMOST, End: RIGHTMOST, g: FIRST, G: LAST },
    ...{ 'Mod+Home': FIRST, 'Mod+ArrowUp': FIRST, 'Mod+End': LAST, 'Mod+ArrowDown': LAST },
    ...{ 'Mod+Shift+ArrowLeft': LEFTMOST, 'Mod+Shift+ArrowRight': RIGHTMOST },
  };
  const key = keyOf(event);
  const step = steps[key] ?? steps[key.replace('Shift+', '')];
  return step && { step, selects: key.includes('Shift+') };
}
