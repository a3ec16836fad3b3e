import type { JSX } from 'preact';
import { reportFailure } from './toast';
import './switch.css';

interface SwitchProps {
  label: string;
  on: boolean;
  /** The switch moves only once the change is in force. */
  onSwitch: (on: boolean) => Promise<unknown>;
}

export function Switch({ label, on, onSwitch }: SwitchProps): JSX.Element {
  return (
    <button
      type="button"
      class="rules-switch"
      role="switch"
      aria-label={label}
      aria-checked={on}
      title={on ? 'Switch off' : 'Switch on'}
      onClick={() => reportFailure(() => onSwitch(!on))}
    />
  );
}
