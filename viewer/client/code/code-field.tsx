import { setDiagnostics } from '@codemirror/lint';
import { Compartment, Transaction, type Extension } from '@codemirror/state';
import { EditorView, placeholder as showPlaceholder } from '@codemirror/view';
import type { JSX, RefObject } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { plural } from '../../../core/format-quantity';
import { reportFailure } from '../../ui/toast';
import { editorBasics } from './editor-basics';
import type { CodeFault, CodeLanguage } from './languages/language';
import { loadLanguage, type LanguageName } from './languages/load-language';
import { exactText, keepLineEnds, positionOf, replaceExactly } from './line-ends';
import { variableHints, type VariableHints } from './variable-hints';
import './code-field.css';

export interface CodeFieldProps {
  /** The text field's accessible name. */
  label: string;
  value: string;
  onChange: (value: string) => void;
  language?: LanguageName;
  /** Takes the place of `language`, and knows more, such as a schema. */
  ownLanguage?: CodeLanguage;
  placeholder?: string;
  /** Marked in the text. JavaScript and GraphQL find and state their own. */
  fault?: CodeFault;
  /** Given where `{{variables}}` are filled in. */
  variables?: VariableHints;
}

type ViewRef = RefObject<EditorView | undefined>;

/** One part of the editor's configuration, made anew when `inputs` change. */
function useExtension(view: ViewRef, create: () => Extension, inputs: unknown[]): Extension {
  const [compartment] = useState(() => new Compartment());
  const extension = useMemo(create, inputs);
  useLayoutEffect(() => view.current?.dispatch({ effects: compartment.reconfigure(extension) }), [extension]);
  return compartment.of(extension);
}

function useLanguage(name: LanguageName): CodeLanguage | undefined {
  const [loaded, setLoaded] = useState<Partial<Record<LanguageName, CodeLanguage>>>({});
  useEffect(
    () =>
      reportFailure(async () => {
        const language = await loadLanguage(name);
        setLoaded((others) => ({ ...others, [name]: language }));
      }),
    [name],
  );
  return loaded[name];
}

function markFault(view: EditorView, text: string, fault?: CodeFault): void {
  const marks = (fault ? [fault, ...(fault.others ?? [])] : []).map(({ index, length = 1, message }) => {
    const from = positionOf(text, index);
    const to = Math.min(from + length, view.state.doc.lineAt(from).to);
    return { from, to, severity: 'error' as const, message };
  });
  view.dispatch(setDiagnostics(view.state, marks));
}

/** An Escape that closed a list or the search must not close the panel around the editor too. */
function keepUsedEscape(event: KeyboardEvent): void {
  if (event.key === 'Escape' && event.defaultPrevented) event.stopPropagation();
}

export function CodeField(props: CodeFieldProps): JSX.Element {
  const { label, value, placeholder, variables } = props;
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const text = useRef(value);
  const onChange = useRef(props.onChange);
  onChange.current = props.onChange;
  const named = useLanguage(props.language ?? 'plain');
  const language = props.ownLanguage ?? named;
  const ownFault = useMemo(() => language?.findFault?.(value), [language, value]);
  const fault = props.fault ?? ownFault;
  const attributes = { 'aria-label': label, 'aria-invalid': String(Boolean(fault)), tabindex: '0' };
  const configured = [
    useExtension(view, () => language?.extension ?? [], [language]),
    useExtension(view, () => (variables ? variableHints(variables) : []), [variables]),
    useExtension(view, () => (placeholder ? showPlaceholder(placeholder) : []), [placeholder]),
    useExtension(view, () => EditorView.contentAttributes.of(attributes), [label, !fault]),
  ];

  useLayoutEffect(() => {
    const report = EditorView.updateListener.of(({ state, transactions }) => {
      if (!transactions.some((one) => one.docChanged && !one.annotation(Transaction.remote))) return;
      onChange.current((text.current = exactText(state)));
    });
    const extensions = [editorBasics, keepLineEnds(value), configured, report];
    const created = (view.current = new EditorView({
      parent: host.current ?? undefined,
      doc: value,
      extensions,
    }));
    // Only the lines in view are in the DOM, so tools that read a text box get its text as from any other.
    Object.defineProperty(created.contentDOM, 'value', { get: () => text.current });
    return () => created.destroy();
  }, []);
  useLayoutEffect(() => {
    if (!view.current) return;
    if (value !== text.current)
      view.current.dispatch(replaceExactly(view.current.state, (text.current = value)), {
        annotations: Transaction.remote.of(true),
      });
    markFault(view.current, value, fault);
  }, [value, fault?.index, fault?.message, language]);

  return (
    <>
      <div ref={host} class="code-field grow" onKeyDown={keepUsedEscape} />
      {language?.findFault && (
        <span class="code-fault" aria-live="polite">
          {ownFault?.message}
          {ownFault?.others?.length ? ` (${plural(ownFault.others.length, 'more fault')})` : ''}
        </span>
      )}
    </>
  );
}
