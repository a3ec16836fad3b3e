import type { JSX } from 'preact';
import { isVariableName, type Variable } from '../../../core/saved/environment';
import { Note } from '../../ui/message';
import { RowTable, TextCell } from '../request/row-table';
import './environments.css';

interface VariableTableProps {
  variables: readonly Variable[];
  revealed: boolean;
  onChange: (variables: Variable[]) => void;
}

const BLANK: Variable = { name: '', value: '', enabled: true, secret: false };

/** The first reason why a row will not do what it seems to. */
function findDoubt(variables: readonly Variable[]): string | undefined {
  const seen = new Set<string>();
  for (const name of variables.filter(({ enabled }) => enabled).map(({ name }) => name.trim())) {
    if (!name) continue;
    if (!isVariableName(name))
      return `"${name}" works only in requests from Postman. Elsewhere a name may hold letters, digits, spaces and _ . $ -`;
    if (seen.has(name)) return `"${name}" is set more than once. The last value is used.`;
    seen.add(name);
  }
  return undefined;
}

export function VariableTable({ variables, revealed, onChange }: VariableTableProps): JSX.Element {
  const doubt = findDoubt(variables);
  return (
    <div class="variable-table column grow">
      <RowTable noun="Variable" rows={variables} blank={BLANK} onChange={onChange}>
        {(row, change, label) => (
          <>
            <TextCell
              label={`${label} name`}
              placeholder="Add variable"
              value={row.name}
              onInput={(name) => change({ name })}
            />
            <TextCell
              label={`${label} value`}
              placeholder={row.name ? undefined : 'Value'}
              masked={row.secret && !revealed}
              value={row.value}
              onInput={(value) => change({ value })}
            />
            <label class="variable-secret inline">
              <input
                type="checkbox"
                aria-label={`${label} is secret`}
                checked={row.secret}
                onChange={() => change({ secret: !row.secret })}
              />
              Secret
            </label>
          </>
        )}
      </RowTable>
      {doubt && <Note>{doubt}</Note>}
      <p class="muted">
        Write <code>{'{{name}}'}</code> in a URL, header, auth field or body. Changes are saved as you type. A
        secret is masked here, and left out of history and exports.
      </p>
    </div>
  );
}
