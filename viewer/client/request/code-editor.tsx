import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import './code-editor.css';
import { highlight, type Language } from './highlight';

interface CodeEditorProps {
  /** The text field's accessible name. */
  label: string;
  value: string;
  onChange: (value: string) => void;
  language?: Language;
  placeholder?: string;
  /** The index of a character to mark as wrong. */
  faultAt?: number;
}

/** Colouring longer text at each key would be felt. */
const MAX_COLOURED_LENGTH = 30_000;

/** A text field turns CRLF into LF, so a text whose lines all ended in CRLF gets them back. */
function withLineEndsOf(before: string, typed: string): string {
  return before.includes('\r\n') && !/(?<!\r)\n/.test(before) ? typed.replaceAll('\n', '\r\n') : typed;
}

/** A real text area, so undo, input methods and screen readers work, laid over a coloured copy of its text. */
export function CodeEditor(props: CodeEditorProps): JSX.Element {
  const { label, value, onChange, language = 'plain', placeholder, faultAt } = props;
  const isColoured = value.length <= MAX_COLOURED_LENGTH;
  const shown = (text: string): string => text.replace(/\r\n?/g, '\n');
  const coloured = useMemo(() => isColoured && highlight(shown(value), language), [value, language]);
  return (
    <div class={`code-editor grow ${isColoured ? 'coloured' : ''}`}>
      <div class="code-editor-layers">
        {isColoured && faultAt !== undefined && (
          <pre class="code-editor-fault" aria-hidden="true">
            {shown(value.slice(0, faultAt))}
            <mark>{/^\S/u.exec(value.slice(faultAt))?.[0] ?? ' '}</mark>
            {shown(value.slice(faultAt).replace(/^\S/u, ''))}
          </pre>
        )}
        {isColoured && (
          <pre aria-hidden="true">
            {coloured}
            {'\n'}
          </pre>
        )}
        <textarea
          key="field"
          aria-label={label}
          aria-invalid={faultAt !== undefined}
          value={shown(value)}
          placeholder={placeholder}
          spellcheck={false}
          autocapitalize="off"
          onInput={({ currentTarget }) => onChange(withLineEndsOf(value, currentTarget.value))}
        />
      </div>
    </div>
  );
}
