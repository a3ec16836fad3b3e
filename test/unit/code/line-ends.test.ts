import { history, redo, undo } from '@codemirror/commands';
import { EditorState } from '@codemirror/state';
import { expect } from 'chai';
import fc from 'fast-check';
import { exactText, insertText, keepLineEnds, replaceExactly } from '../../../viewer/client/code/line-ends';

function open(text) {
  const editor = {
    state: EditorState.create({ doc: text, extensions: [history(), keepLineEnds(text)] }),
    dispatch: (transaction) => (editor.state = transaction.state),
    edit: (spec) => editor.dispatch(editor.state.update(spec)),
    text: () => exactText(editor.state),
  };
  return editor;
}

describe("the code editor's line ends", () => {
  const cases = [
    ['typing keeps each kind', 'a\r\nb\nc\rd', 1, 1, 'x', 'ax\r\nb\nc\rd'],
    ['a new line ends like the one it splits', 'a\nbb\r\nc', 3, 3, '\n', 'a\nb\r\nb\r\nc'],
    ['a new last line ends like the one before', 'a\r\nb', 3, 3, '\n', 'a\r\nb\r\n'],
    ['joining lines takes both bytes', 'a\r\nb\nc', 1, 2, '', 'ab\nc'],
    ['a whole pasted text keeps its own', 'a\nb', 0, 3, '1\r\n2\n3\r', '1\r\n2\n3\r'],
    ['lines pasted among others end like them', 'a\nb', 1, 1, '1\r\n2', 'a1\n2\nb'],
  ];
  for (const [name, before, from, to, text, after] of cases)
    it(name, () => {
      const editor = open(before);
      editor.edit(insertText(editor.state, from, to, text));
      expect(editor.text()).to.equal(after);
    });

  it('brings every byte back on undo and redo', () => {
    const text = fc.string({ unit: fc.constantFrom('a', '\n', '\r\n', '\r'), maxLength: 8 });
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), text, fc.boolean()), { maxLength: 5 });
    const property = fc.property(text, edits, (first, steps) => {
      const editor = open(first);
      for (const [one, other, inserted, isWhole] of steps) {
        const [from, to] = [one, other].map((at) => at % (editor.state.doc.length + 1)).sort((a, b) => a - b);
        editor.edit(
          isWhole ? replaceExactly(editor.state, inserted) : insertText(editor.state, from, to, inserted),
        );
        if (isWhole) expect(editor.text()).to.equal(inserted);
      }
      const last = editor.text();
      while (undo(editor));
      expect(editor.text()).to.equal(first);
      while (redo(editor));
      expect(editor.text()).to.equal(last);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
