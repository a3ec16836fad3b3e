import { compareDocuments, MOST_CHANGES, type Comparison } from '../../../core/diff/compare-documents';
import { describeChange, kindOf, writePatch } from '../../../core/diff/describe-changes';
import { IncomingDocument } from '../../../core/document/incoming-document';
import { plural } from '../../../core/format-quantity';
import { ByteBuffer } from '../../../core/json/byte-buffer';
import { copyIndex, indexFrom } from '../../../core/json/index-copy';
import type { JsonIndex } from '../../../core/json/json-index';
import type { DiffCalls } from '../../../core/messages/diff';
import { countBelow } from '../../../core/count-below';
import type { TextSearch } from '../../../core/raw/text-search';
import type { Work } from '../../../core/work';
import type { Feature } from '../engine/call-context';
import { HostedDocument } from '../engine/hosted-document';
import { advance, searchText } from '../engine/view-search';

interface DiffState {
  comparison: Comparison;
  /** The rows as one text to search, and where each starts. Made for the first search. */
  listing?: { text: ByteBuffer; starts: number[] };
  search?: TextSearch;
  endSearch?: AbortController;
}

const states = new WeakMap<HostedDocument, DiffState>();

function stateOf(document: HostedDocument): DiffState {
  const state = states.get(document);
  if (!state) throw new Error('Nothing has been compared yet.');
  return state;
}

/** A part of a document would show the rest as removed, so only whole ones are compared. */
function requireWhole({ content }: HostedDocument, name: string): void {
  const { faults, interruption, rowCount } = content.status();
  const [fault] = faults;
  if (interruption) throw new Error(`${name} is not complete. ${interruption.cause}`);
  if (fault)
    throw new Error(`${name} is not valid JSON. Line ${fault.line}, column ${fault.column}: ${fault.cause}`);
  if (rowCount === 0) throw new Error(`${name} is empty.`);
}

/** For a later document to be compared with. */
async function wholeIndexOf(document: HostedDocument): Promise<JsonIndex> {
  await document.finished;
  requireWhole(document, 'The previous response');
  return document.index;
}

const noticesOf = ({ content }: HostedDocument): string[] =>
  content.status().notices.flatMap(({ kind, text }) => (kind === 'records' ? [] : text));

async function readOther(body: Blob, signal: AbortSignal): Promise<[JsonIndex, notices: string[]]> {
  const other = new HostedDocument(
    new IncomingDocument({ contentType: body.type, expectedBytes: body.size }),
    () => undefined,
  );
  signal.addEventListener('abort', () => other.end());
  await other.read(body);
  signal.throwIfAborted();
  requireWhole(other, 'The other document');
  return [other.index, noticesOf(other)];
}

function* listChanges(comparison: Comparison): Work<DiffState['listing']> {
  const [text, starts] = [new ByteBuffer(), [0]];
  for (const change of comparison.changes) {
    text.appendText(`${describeChange(comparison, change)}\n`);
    yield starts.push(text.length) / comparison.changes.length;
  }
  return { text, starts };
}

const feature: Feature<DiffCalls> = {
  async text({ document }) {
    const { buffer, isRecordList } = await wholeIndexOf(document);
    return new Blob([buffer.view()], {
      type: `application/${isRecordList ? 'x-ndjson' : 'json'}; charset=utf-8`,
    });
  },

  async copy({ document, run }) {
    const index = await run(copyIndex(await wholeIndexOf(document)));
    const movedBuffers = [index.bytes.buffer, index.offsets.buffer, index.tags.buffer];
    return { index, notices: noticesOf(document), movedBuffers };
  },

  async compare({ document, run, signal }, before) {
    const [other, notices] =
      before instanceof Blob ? await readOther(before, signal) : [indexFrom(before.index), before.notices];
    await document.finished;
    signal.throwIfAborted();
    requireWhole(document, 'This document');
    const comparison = await run(compareDocuments(other, document.index));
    states.get(document)?.endSearch?.abort();
    states.set(document, { comparison });

    const counts = { added: 0, removed: 0, changed: 0 };
    for (const change of comparison.changes) counts[kindOf(change)]++;
    const notes = notices.map((text) => `The other document: ${text}`);
    if (comparison.isCut) notes.push(`The comparison stopped after ${plural(MOST_CHANGES, 'change')}.`);
    if (comparison.hasDuplicateKeys)
      notes.push('Where an object repeats a key, its last value was compared.');
    return { counts, notes };
  },

  rows({ document }, first, count) {
    const { comparison, listing, search } = stateOf(document);
    const rows = comparison.changes.slice(first, first + count).map((change, at) => ({
      kind: kindOf(change),
      text: describeChange(comparison, change),
      marks: listing && search?.marksIn(listing.starts[first + at]!, listing.starts[first + at + 1]!),
    }));
    return { first, rows, lineCount: comparison.changes.length };
  },

  nodeOf({ document }, at) {
    const { after = 0, parent } = stateOf(document).comparison.changes[at] ?? {};
    return after >= 0 ? after : (parent?.after ?? 0);
  },

  async patch({ document, run }) {
    const { comparison } = stateOf(document);
    if (comparison.isCut)
      throw new Error('There are too many changes for a patch: it would not be complete.');
    return new Blob([(await run(writePatch(comparison))).view()], { type: 'application/json-patch+json' });
  },

  async search({ document, run }, query) {
    const state = stateOf(document);
    state.endSearch?.abort();
    const { signal } = (state.endSearch = new AbortController());
    state.search = undefined;
    if (!query) return;
    state.listing ??= await run(listChanges(state.comparison));
    if (state.listing && !signal.aborted) state.search = searchText(state.listing.text, query, signal);
  },

  advance: ({ document }) => advance(stateOf(document).search),

  countBefore({ document }, change) {
    const { search, listing } = stateOf(document);
    return search?.countBefore(listing?.starts[change] ?? 0) ?? 0;
  },

  choose({ document }, position) {
    const { search, listing } = stateOf(document);
    if (!search || !listing) return 0;
    search.current = position;
    return countBelow(listing.starts, (search.startOf(position) ?? 0) + 1) - 1;
  },
};
export default feature;
