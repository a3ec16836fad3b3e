import type { ComponentChildren, JSX } from 'preact';
import type { Destination } from '../../../core/saved/outline';

interface DestinationFieldProps {
  label: string;
  destinations: readonly Destination[];
  value: string;
  onChange: (id: string) => void;
  /** More options. */
  children?: ComponentChildren;
}

export function DestinationField({
  label,
  destinations,
  value,
  onChange,
  children,
}: DestinationFieldProps): JSX.Element {
  return (
    <label>
      {label}
      <select class="field" value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {destinations.map(({ id, path }) => (
          <option key={id} value={id}>
            {path.join(' / ')}
          </option>
        ))}
        {children}
      </select>
    </label>
  );
}
