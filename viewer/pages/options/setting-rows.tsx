import type { ComponentChildren, JSX } from 'preact';
import type { Preferences } from '../../../core/messages/settings';
import { settings } from '../../platform/settings';
import { settingsClient } from '../../platform/settings-client';
import { reportFailure } from '../../ui/toast';

interface RowProps<Name> {
  name: Name;
  label: string;
  hint?: string;
}

function Row({
  name,
  label,
  hint,
  children,
}: RowProps<string> & { children: ComponentChildren }): JSX.Element {
  return (
    <div class="options-row">
      <div class="grow">
        <label for={name}>{label}</label>
        <div id={`${name}-hint`} class="muted">
          {hint}
        </div>
      </div>
      {children}
    </div>
  );
}

/** A control shows what is stored, so after a refusal it is drawn again with the old value. */
function change(changes: Partial<Preferences>): void {
  reportFailure(() =>
    settingsClient.change(changes).catch((error: unknown) => {
      settings.value = { ...settings.value };
      throw error;
    }),
  );
}

export function ChoiceRow<Name extends keyof Preferences>({
  options,
  ...row
}: RowProps<Name> & { options: (readonly [Preferences[Name], string])[] }): JSX.Element {
  const { name } = row;
  return (
    <Row {...row}>
      <select
        id={name}
        class="field"
        aria-describedby={`${name}-hint`}
        value={options.findIndex(([value]) => value === settings.value[name])}
        onChange={({ currentTarget }) => change({ [name]: options[currentTarget.selectedIndex]?.[0] })}
      >
        {options.map(([, wording], at) => (
          <option key={at} value={at}>
            {wording}
          </option>
        ))}
      </select>
    </Row>
  );
}

export function CheckRow(row: RowProps<'sortKeys' | 'wrap' | 'lineBreaks' | 'retype'>): JSX.Element {
  const { name } = row;
  return (
    <Row {...row}>
      <input
        id={name}
        type="checkbox"
        aria-describedby={`${name}-hint`}
        checked={settings.value[name]}
        onChange={({ currentTarget }) => change({ [name]: currentTarget.checked })}
      />
    </Row>
  );
}
