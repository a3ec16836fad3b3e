import type { JSX } from 'preact';
import { pathVariableNames } from '../../../core/http/path-variables';
import type { EditorProps } from './editor-props';
import './path-variable-table.css';

/** A field for each `:name` in the URL's path. */
export function PathVariableTable({ request, onChange }: EditorProps): JSX.Element | null {
  const names = pathVariableNames(request.url);
  const { pathVariables: variables = [] } = request;
  const change = (name: string, value: string): void =>
    onChange({
      ...request,
      pathVariables: [...variables.filter((other) => other.name !== name), { name, value }],
    });
  if (names.length === 0) return null;
  return (
    <div class="request-path" role="group" aria-label="Path variables">
      {names.map((name) => (
        <label key={name}>
          <code class="truncate">:{name}</code>
          <input
            class="field code"
            aria-label={`Path variable ${name}`}
            placeholder="No value: sent as written"
            spellcheck={false}
            autocomplete="off"
            value={variables.findLast((variable) => variable.name === name)?.value ?? ''}
            onInput={({ currentTarget }) => change(name, currentTarget.value)}
          />
        </label>
      ))}
    </div>
  );
}
