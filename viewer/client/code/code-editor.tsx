import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { fillText } from '../../../core/http/variables';
import { MASK } from '../../../core/saved/redact';
import { lazy } from '../../ui/lazy';
import type { CodeFieldProps } from './code-field';
import { activeVariables, knownSecrets } from '../saved/environments';
import './code-editor.css';

interface CodeEditorProps extends Omit<CodeFieldProps, 'variables'> {
  /** Its `{{variables}}` are filled when it is sent, so they are marked and completed. */
  hasVariables?: boolean;
}

const CodeField = lazy(async () => (await import('./code-field')).CodeField);

const shownValues = computed(() => {
  const secrets = new Set(knownSecrets().map(({ name }) => name.trim()));
  const masked = new Map(
    [...activeVariables.value].map(([name, value]) => [name, secrets.has(name) ? `${MASK} (secret)` : value]),
  );
  return new Map([...masked].map(([name, value]) => [name, fillText(value, masked)]));
});

/** The editor for bodies, scripts and GraphQL. CodeMirror loads when the first one is shown. */
export function CodeEditor({ hasVariables, ...field }: CodeEditorProps): JSX.Element {
  return (
    <div class="code-editor column grow">
      <CodeField {...field} variables={hasVariables ? shownValues.value : undefined} />
    </div>
  );
}
