import type { ComponentChild, JSX } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import type { Auth } from '../../../core/http/request';
import { IconButton } from '../../ui/button';
import { Choice } from '../../ui/choice';
import type { EditorProps } from './editor-props';

const KINDS: Record<Auth['kind'], string> = {
  inherit: 'Inherit',
  none: 'None',
  basic: 'Basic',
  bearer: 'Bearer token',
  'api-key': 'API key',
};
const PLACES = { header: 'A header', query: 'The query' };

const BLANK: Record<Auth['kind'], Auth> = {
  inherit: { kind: 'inherit' },
  none: { kind: 'none' },
  basic: { kind: 'basic', username: '', password: '' },
  bearer: { kind: 'bearer', token: '' },
  'api-key': { kind: 'api-key', name: 'X-API-Key', value: '', place: 'header' },
};

export function AuthEditor({ request, onChange }: EditorProps): JSX.Element {
  const { auth } = request;
  const change = (edited: Auth): void => onChange({ ...request, auth: edited });
  const setAside = useRef({ ...BLANK });
  setAside.current[auth.kind] = auth;
  return (
    <div class="request-form">
      <span>Type</span>
      <Choice
        label="Auth type"
        options={KINDS}
        value={auth.kind}
        onChange={(kind) => change(setAside.current[kind])}
      />
      {authFields(auth, change)}
    </div>
  );
}

function authFields(auth: Auth, change: (auth: Auth) => void): ComponentChild {
  switch (auth.kind) {
    case 'inherit':
    case 'none':
      return undefined;
    case 'basic':
      return (
        <>
          <TextField
            label="User name"
            value={auth.username}
            onChange={(username) => change({ ...auth, username })}
          />
          <TextField
            label="Password"
            secret
            value={auth.password}
            onChange={(password) => change({ ...auth, password })}
          />
        </>
      );
    case 'bearer':
      return (
        <TextField label="Token" secret value={auth.token} onChange={(token) => change({ ...auth, token })} />
      );
    case 'api-key':
      return (
        <>
          <TextField label="Key name" value={auth.name} onChange={(name) => change({ ...auth, name })} />
          <TextField
            label="Key value"
            secret
            value={auth.value}
            onChange={(value) => change({ ...auth, value })}
          />
          <span>Add to</span>
          <Choice
            label="Add to"
            options={PLACES}
            value={auth.place}
            onChange={(place) => change({ ...auth, place })}
          />
        </>
      );
  }
}

interface TextFieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  secret?: boolean;
}

function TextField({ label, value, onChange, secret }: TextFieldProps): JSX.Element {
  const id = useId();
  const [revealed, setRevealed] = useState(false);
  // The name of a variable is no secret.
  const masked = secret && !revealed && !/^\{\{[^{}]*\}{0,2}$/.test(value);
  return (
    <>
      <label for={id}>{label}</label>
      <div class="inline">
        <input
          id={id}
          class={`field code grow ${masked ? 'request-secret' : ''}`}
          value={value}
          spellcheck={false}
          autocomplete="off"
          onInput={({ currentTarget }) => onChange(currentTarget.value)}
        />
        {secret && (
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
