import { EditorView } from '@codemirror/view';
import { decodeUtf8 } from '../../../core/bytes';
import { reportFailure } from '../../ui/toast';
import { insertText } from './line-ends';

function insert(view: EditorView, from: number, to: number, text: string): true {
  view.dispatch(insertText(view.state, from, to, text), { userEvent: 'input.paste', scrollIntoView: true });
  return true;
}

/** Text that arrives in one piece goes in as it is: read back from the DOM, it would lose its CRs and be indented. */
export const exactInput = EditorView.domEventHandlers({
  paste({ clipboardData }, view) {
    const text = clipboardData?.getData('text/plain') ?? '';
    const { main, ranges } = view.state.selection;
    return text.includes('\r') && ranges.length === 1 && insert(view, main.from, main.to, text);
  },
  drop({ dataTransfer }, view) {
    const file = dataTransfer?.files[0];
    if (!file) return false;
    reportFailure(async () => {
      const text = decodeUtf8(await file.arrayBuffer());
      if (text === undefined)
        throw new Error(`${file.name} is not UTF-8 text. Send it as a File body instead.`);
      const { from, to } = view.state.selection.main;
      insert(view, from, to, text);
    });
    return true;
  },
  beforeinput({ inputType, data, isComposing }, view) {
    const selection = getSelection();
    if (inputType !== 'insertText' || isComposing || !data || data.length < 2 || !selection?.rangeCount)
      return false;
    // The editor hears of a new selection a moment later than the DOM.
    const { startContainer, startOffset, endContainer, endOffset } = selection.getRangeAt(0);
    const [from, to] = [view.posAtDOM(startContainer, startOffset), view.posAtDOM(endContainer, endOffset)];
    return insert(view, from, to, data);
  },
});
