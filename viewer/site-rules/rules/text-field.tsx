import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';

interface TextFieldProps {
  label: string;
  value: string;
  onInput: (value: string) => void;
  placeholder?: string;
  hint?: ComponentChildren;
  suggestions?: readonly string[];
}

export function TextField({
  label,
  value,
  onInput,
  placeholder,
  hint,
  suggestions,
}: TextFieldProps): JSX.Element {
  const id = useId();
  return (
    <div class="rules-field">
      <label for={id}>{label}</label>
      <input
        id={id}
        class="field code"
        value={value}
        placeholder={placeholder}
        spellcheck={false}
        autocomplete="off"
        list={suggestions && `${id}-list`}
        aria-describedby={hint ? `${id}-hint` : undefined}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
      {hint && (
        <small id={`${id}-hint`} class="muted">
          {hint}
        </small>
      )}
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
    </div>
  );
}

interface NumberFieldProps {
  label: string;
  value: number;
  onInput: (value: number) => void;
}

/** Holds its own text, so that it can be empty while the user types. Empty gives 0, which no rule accepts. */
export function NumberField({ label, value, onInput }: NumberFieldProps): JSX.Element {
  return (
    <label class="rules-number">
      {label}
      <input
        class="field code"
        type="number"
        defaultValue={value}
        onInput={(event) => onInput(event.currentTarget.valueAsNumber || 0)}
      />
    </label>
  );
}
