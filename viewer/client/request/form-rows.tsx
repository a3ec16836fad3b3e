import type { ComponentChildren, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { SECRET_MEMBERS, type Auth } from '../../../core/http/auth';
import { IconButton } from '../../ui/button';
import { Choice } from '../../ui/choice';

export interface AuthProps<Edited extends Auth> {
  auth: Edited;
  onChange: (auth: Edited) => void;
}

type MemberOf<Edited, Value> = {
  [Name in keyof Edited]: Edited[Name] extends Value ? Name : never;
}[keyof Edited] &
  string;

/** Makes the rows of an auth's form, each for one of its members. */
interface FormRows<Edited> {
  text: (member: MemberOf<Edited, string>, label: string, placeholder?: string) => JSX.Element;
  choice: (member: MemberOf<Edited, string>, label: string, options: Record<string, string>) => JSX.Element;
  flag: (member: MemberOf<Edited, boolean>, label: string) => JSX.Element;
}

export const PLACES = { header: 'A header', query: 'The query' };

interface TextRowProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
  isSecret: boolean;
}

function TextRow({ label, value, onChange, placeholder, isSecret }: TextRowProps): JSX.Element {
  const id = useId();
  const [revealed, setRevealed] = useState(false);
  // The name of a variable is no secret.
  const masked = isSecret && !revealed && !/^(\{\{[^{}]*\}{0,2})?$/.test(value);
  return (
    <>
      <label for={id}>{label}</label>
      <div class="inline">
        <input
          id={id}
          class={`field code grow ${masked ? 'auth-secret' : ''}`}
          value={value}
          placeholder={placeholder}
          spellcheck={false}
          autocomplete="off"
          onInput={({ currentTarget }) => onChange(currentTarget.value)}
        />
        {isSecret && (
          <IconButton
            icon="eye"
            label="Reveal"
            aria-pressed={revealed}
            onClick={() => setRevealed(!revealed)}
          />
        )}
      </div>
    </>
  );
}

export function formRows<Edited extends Auth>({ auth, onChange }: AuthProps<Edited>): FormRows<Edited> {
  const setter = (member: string) => (value: string | boolean) => onChange({ ...auth, [member]: value });
  return {
    text: (member, label, placeholder) => (
      <TextRow
        key={member}
        label={label}
        value={String(auth[member])}
        placeholder={placeholder}
        isSecret={SECRET_MEMBERS.has(member)}
        onChange={setter(member)}
      />
    ),
    choice(member, label, options) {
      const value = String(auth[member]);
      // An imported value may be none of ours.
      const all = value in options ? options : { ...options, [value]: value };
      return (
        <>
          <span>{label}</span>
          <Choice label={label} options={all} value={value} onChange={setter(member)} />
        </>
      );
    },
    flag: (member, label) => (
      <label class="auth-wide inline">
        <input
          type="checkbox"
          checked={auth[member] === true}
          onChange={({ currentTarget }) => setter(member)(currentTarget.checked)}
        />
        {label}
      </label>
    ),
  };
}

/** Settings that few servers need. */
export function MoreSettings({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <details class="auth-more">
      <summary>More settings</summary>
      <div class="auth-form">{children}</div>
    </details>
  );
}
