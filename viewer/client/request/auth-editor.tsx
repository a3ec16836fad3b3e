import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { AUTH_NAMES, createAuth, type Auth } from '../../../core/http/auth';
import type { InheritedAuth } from '../../../core/saved/inheritance';
import { Choice } from '../../ui/choice';
import { lazy } from '../../ui/lazy';
import './auth.css';

interface AuthEditorProps {
  auth: Auth;
  onChange: (auth: Auth) => void;
  /** Given inside a collection. */
  inherited?: InheritedAuth;
}

const AuthFields = lazy(async () => (await import('./auth-fields')).AuthFields);

function describeInherited(inherited?: InheritedAuth): string {
  if (!inherited) return 'This request is in no collection, so it has no auth.';
  const { name, auth } = inherited;
  return auth.kind === 'none' ? `No auth is set in "${name}".` : `${AUTH_NAMES[auth.kind]}, from "${name}".`;
}

export function AuthEditor({ auth, onChange, inherited }: AuthEditorProps): JSX.Element {
  // Looking at another kind and coming back loses nothing.
  const setAside = useRef(new Map<Auth['kind'], Auth>()).current;
  setAside.set(auth.kind, auth);
  const { inherit, unsupported, none, ...others } = AUTH_NAMES;
  const kinds: Partial<typeof AUTH_NAMES> = {
    ...((inherited || setAside.has('inherit')) && { inherit }),
    none,
    ...others,
    ...(setAside.has('unsupported') && { unsupported }),
  };
  return (
    <div class="auth-form">
      <span>Type</span>
      <Choice
        label="Auth type"
        options={kinds}
        value={auth.kind}
        onChange={(kind) => onChange(setAside.get(kind) ?? createAuth(kind))}
      />
      {auth.kind === 'inherit' && <p class="auth-wide muted">{describeInherited(inherited)}</p>}
      {auth.kind !== 'none' && auth.kind !== 'inherit' && (
        <AuthFields key={auth.kind} auth={auth} onChange={onChange} />
      )}
    </div>
  );
}
