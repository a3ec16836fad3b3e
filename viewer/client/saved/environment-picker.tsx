import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { reportFailure } from '../../ui/toast';
import { activeEnvironment, choosableEnvironments, loadEnvironments, setPreferences } from './environments';
import './environment-picker.css';

/** Chooses the environment for every tab. Shows nothing until there is one to choose. */
export function EnvironmentPicker(): JSX.Element | null {
  useEffect(() => void loadEnvironments(), []);
  if (!choosableEnvironments.value.length) return null;
  const choose = async (select: HTMLSelectElement): Promise<void> => {
    try {
      await setPreferences({ activeEnvironmentId: select.value || null });
    } finally {
      select.value = activeEnvironment.value?.id ?? '';
    }
  };
  return (
    <select
      class="field library-picker truncate"
      aria-label="Environment"
      title="Environment"
      value={activeEnvironment.value?.id ?? ''}
      onChange={({ currentTarget }) => reportFailure(() => choose(currentTarget))}
    >
      <option value="">No environment</option>
      {choosableEnvironments.value.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}
