import type { ByteBuffer } from '../../../core/json/byte-buffer';
import { LINE_FEED } from '../../../core/json/byte-codes';
import type { ByteOffset } from '../../../core/json/tag';
import type { RawCalls, RawRow } from '../../../core/messages/raw';
import { formatText } from '../../../core/raw/format-text';
import { TextLayout } from '../../../core/raw/text-layout';
import type { TextSearch } from '../../../core/raw/text-search';
import { lineAround, stepFrom, wordAround } from '../../../core/raw/text-spans';
import type { Work } from '../../../core/work';
import type { Feature } from '../engine/call-context';
import type { HostedDocument } from '../engine/hosted-document';
import { advance, searchText } from '../engine/view-search';

const BYTES_A_STEP = 1 << 21;

interface RawState {
  formatted?: ByteBuffer;
  layout?: TextLayout;
  search?: TextSearch;
  endSearch?: AbortController;
}

const states = new WeakMap<HostedDocument, RawState>();

function stateOf(document: HostedDocument): RawState {
  const state = states.get(document) ?? {};
  states.set(document, state);
  return state;
}

const textOf = (document: HostedDocument): ByteBuffer => stateOf(document).formatted ?? document.index.buffer;

function layoutOf(document: HostedDocument, columns: number): TextLayout {
  const state = stateOf(document);
  const text = textOf(document);
  if (state.layout?.text !== text || state.layout.columns !== columns)
    state.layout = new TextLayout(text, columns);
  return state.layout;
}

function* layOutTo(layout: TextLayout, offset: ByteOffset): Work<void> {
  while (!layout.covers(offset)) yield void layout.extend(BYTES_A_STEP);
}

const feature: Feature<RawCalls> = {
  async format({ document, run, signal }, indent) {
    const formatted = indent === null ? undefined : await run(formatText(document.index, indent));
    signal.throwIfAborted();
    stateOf(document).formatted = formatted;
    return textOf(document).length;
  },

  rows({ document }, columns, first, count, pointed) {
    const layout = layoutOf(document, columns);
    const { text } = layout;
    const { search } = stateOf(document);
    layout.extend(BYTES_A_STEP);
    const pointedRow = pointed !== null && layout.covers(pointed) ? layout.rowAt(pointed) : -1;
    const rows = layout.rows(first, count).map(({ start, end, line, within }, at): RawRow => ({
      start,
      end,
      within,
      text: text.text(start, end),
      line: start === 0 || text.bytes[start - 1] === LINE_FEED ? line : undefined,
      marks: search?.text === text ? search.marksIn(start, end) : undefined,
      pointedAt: first + at === pointedRow ? text.text(start, Math.min(pointed ?? 0, end)).length : undefined,
    }));
    const { rowCount, lineCount, isCaughtUp } = layout;
    return { first, rows, lineCount: rowCount, textLines: lineCount, bytes: text.length, isCaughtUp };
  },

  async rowAt({ document, run }, columns, offset) {
    const layout = layoutOf(document, columns);
    // What follows the row is laid out too, so that it can be scrolled to the top.
    await run(layOutTo(layout, offset + BYTES_A_STEP));
    return { row: layout.rowAt(offset), lineCount: layout.rowCount };
  },

  text: ({ document }, start, end) => new Blob([textOf(document).view().subarray(start, end)]),

  async spanAt({ document, run }, columns, offset, unit) {
    const layout = layoutOf(document, columns);
    await run(layOutTo(layout, offset));
    return unit === 'word' ? wordAround(layout, offset) : lineAround(layout.text, offset);
  },

  async step({ document, run }, columns, offset, step) {
    const layout = layoutOf(document, columns);
    await run(layOutTo(layout, offset + BYTES_A_STEP));
    return stepFrom(layout, Math.min(offset, layout.text.length), step);
  },

  search({ document }, query) {
    const state = stateOf(document);
    state.endSearch?.abort();
    state.endSearch = new AbortController();
    state.search = undefined;
    if (query) state.search = searchText(textOf(document), query, state.endSearch.signal);
  },

  advance: ({ document }) => advance(stateOf(document).search),

  countBefore: ({ document }, offset) => stateOf(document).search?.countBefore(offset) ?? 0,

  choose({ document }, position) {
    const { search } = stateOf(document);
    if (search) search.current = position;
    return search?.startOf(position) ?? null;
  },
};
export default feature;
