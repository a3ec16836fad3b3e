import { EVERYTHING } from '../../../core/selection/position';
import { DrawnText, type Segment } from '../../ui/selection/drawn-text';
import type { SelectableText } from '../../ui/selection/selection-link';
import type { ViewSelection } from '../state/view-selection';
import { fileName } from './raw-actions';
import type { RawState } from './raw-state';

const encoder = new TextEncoder();
const bytesOf = (text: string): number => encoder.encode(text).length;

function drawnText(scroller: HTMLElement): DrawnText {
  const segments: Segment[] = [];
  for (const row of scroller.querySelectorAll<HTMLElement>('.raw-row')) {
    let offset = Number(row.dataset.start);
    // A byte that is no UTF-8 is drawn as a character of three.
    const rowEnd = Number(row.dataset.end);
    const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node instanceof Text; node = walker.nextNode()) {
      const start = [offset];
      offset = Math.min(offset + bytesOf(node.data), rowEnd);
      if (node.length > 0) segments.push({ node, row, start, end: [offset] });
    }
  }
  return new DrawnText(segments, bytesOf);
}

export const rawSelection = (raw: RawState): SelectableText & ViewSelection => ({
  range: raw.range,
  scroll: raw.scroll,
  drawnText,
  selectAll: () => raw.range.set(EVERYTHING),
  async read() {
    const span = await raw.range.settled();
    return span && { text: await raw.text(span), what: 'Selection', fileName: fileName(raw.document) };
  },
});
