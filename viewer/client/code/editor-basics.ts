import { acceptCompletion, autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { exactInput } from './exact-input';

const colours = HighlightStyle.define([
  { tag: [tags.propertyName, tags.function(tags.variableName)], color: 'var(--json-key)' },
  { tag: [tags.string, tags.regexp], color: 'var(--json-string)' },
  { tag: [tags.number, tags.typeName, tags.attributeName], color: 'var(--json-number)' },
  { tag: [tags.bool, tags.null, tags.keyword, tags.atom], color: 'var(--json-literal)' },
  { tag: [tags.punctuation, tags.operator, tags.comment], color: 'var(--json-punctuation)' },
]);

/** Ctrl+Enter sends the request. Tab moves on, unless it picks a completion. */
const keys = [
  ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
  ...historyKeymap,
  ...searchKeymap,
  { key: 'Tab', run: acceptCompletion },
];

const SEARCH_WORDING = {
  next: 'Next',
  previous: 'Previous',
  all: 'Select all',
  'match case': 'Match case',
  regexp: 'Regular expression',
  'by word': 'Whole words',
  replace: 'Replace',
  'replace all': 'Replace all',
  close: 'Close search',
};

/** What every editor has. Nothing here types for the user, but for indentation. */
export const editorBasics: Extension = [
  lineNumbers(),
  history(),
  drawSelection(),
  highlightSpecialChars(),
  indentOnInput(),
  bracketMatching(),
  syntaxHighlighting(colours),
  autocompletion({ icons: false }),
  search({ top: true }),
  EditorState.phrases.of(SEARCH_WORDING),
  keymap.of(keys),
  exactInput,
  EditorView.lineWrapping,
  EditorState.tabSize.of(2),
  EditorState.allowMultipleSelections.of(true),
];
