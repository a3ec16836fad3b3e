// CodeMirror knows one kind of line break. The kind that each break really has is kept beside its document.
import { invertedEffects, isolateHistory } from '@codemirror/commands';
import {
  StateEffect,
  StateField,
  type EditorState,
  type Extension,
  type Transaction,
  type TransactionSpec,
} from '@codemirror/state';

const LINE_END = /\r\n?|\n/g;

const endsOf = (text: string): string[] => text.match(LINE_END) ?? [];

const setEnds = StateEffect.define<readonly string[]>();

function endsAfter(
  ends: readonly string[],
  { startState, changes, effects }: Transaction,
): readonly string[] {
  const given = effects.findLast((effect) => effect.is(setEnds));
  if (given) return given.value;
  const pieces: (readonly string[])[] = [];
  let kept = 0;
  changes.iterChanges((from, to, _newFrom, _newTo, inserted) => {
    const [first, last] = [startState.doc.lineAt(from).number - 1, startState.doc.lineAt(to).number - 1];
    if (first === last && inserted.lines === 1) return;
    // A new break is like that of the line it splits.
    const kind = ends[first] ?? ends.at(-1) ?? '\n';
    pieces.push(ends.slice(kept, first), Array<string>(inserted.lines - 1).fill(kind));
    kept = last;
  });
  return pieces.length > 0 ? [...pieces, ends.slice(kept)].flat() : ends;
}

const lineEnds = StateField.define<readonly string[]>({ create: () => [], update: endsAfter });

const restoreOnUndo = invertedEffects.of(({ startState, docChanged }) =>
  docChanged ? [setEnds.of(startState.field(lineEnds))] : [],
);

/** For a state that was created with `text` as its document. */
export function keepLineEnds(text: string): Extension {
  return [lineEnds.init(() => endsOf(text)), restoreOnUndo];
}

export function exactText(state: EditorState): string {
  const ends = state.field(lineEnds);
  let at = 0;
  return state.doc.toString().replaceAll('\n', () => ends[at++] ?? '\n');
}

export function replaceExactly(state: EditorState, text: string): TransactionSpec {
  return {
    changes: { from: 0, to: state.doc.length, insert: text },
    effects: setEnds.of(endsOf(text)),
    annotations: isolateHistory.of('full'),
  };
}

/** Clipboards change line ends, so inserted lines end like those around them, if there are any. */
export function insertText(state: EditorState, from: number, to: number, text: string): TransactionSpec {
  const insert = state.toText(text);
  const isAlone = state.doc.lineAt(from).number === 1 && state.doc.lineAt(to).number === state.doc.lines;
  return {
    changes: { from, to, insert },
    selection: { anchor: from + insert.length },
    effects: isAlone && text.includes('\r') ? setEnds.of(endsOf(text)) : [],
  };
}

/** The editor's position for an index into the exact text. */
export function positionOf(text: string, index: number): number {
  return text.slice(0, index).replaceAll('\r\n', '\n').length;
}
