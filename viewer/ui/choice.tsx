import type { JSX } from 'preact';

interface ChoiceProps<Value extends string> {
  label: string;
  /** Each value's wording, in the order to show. */
  options: Partial<Record<Value, string>>;
  value: Value;
  onChange: (value: Value) => void;
}

export function Choice<Value extends string>({
  label,
  options,
  value,
  onChange,
}: ChoiceProps<Value>): JSX.Element {
  const isOption = (chosen: string): chosen is Value => Object.hasOwn(options, chosen);
  return (
    <select
      class="field"
      aria-label={label}
      value={value}
      onChange={({ currentTarget }) => isOption(currentTarget.value) && onChange(currentTarget.value)}
    >
      {Object.entries<string | undefined>(options).map(([option, wording]) => (
        <option key={option} value={option}>
          {wording}
        </option>
      ))}
    </select>
  );
}
