import type { JSX } from 'preact';
import type { Auth } from '../../../core/http/auth';
import { nameUnsupported } from '../../../core/http/auth-obstacle';
import { formRows, PLACES, type AuthProps } from './form-rows';
import { OAuth2Fields } from './oauth2-fields';
import { AwsFields, DigestFields, HawkFields, OAuth1Fields } from './signature-fields';

export function AuthFields({ auth, onChange }: AuthProps<Auth>): JSX.Element | null {
  switch (auth.kind) {
    case 'none':
    case 'inherit':
      return null;
    case 'basic': {
      const { text } = formRows({ auth, onChange });
      return (
        <>
          {text('username', 'User name')}
          {text('password', 'Password')}
        </>
      );
    }
    case 'bearer':
      return formRows({ auth, onChange }).text('token', 'Token');
    case 'api-key': {
      const { text, choice } = formRows({ auth, onChange });
      return (
        <>
          {text('name', 'Key name')}
          {text('value', 'Key value')}
          {choice('place', 'Add to', PLACES)}
        </>
      );
    }
    case 'oauth2':
      return <OAuth2Fields auth={auth} onChange={onChange} />;
    case 'oauth1':
      return <OAuth1Fields auth={auth} onChange={onChange} />;
    case 'digest':
      return <DigestFields auth={auth} onChange={onChange} />;
    case 'aws':
      return <AwsFields auth={auth} onChange={onChange} />;
    case 'hawk':
      return <HawkFields auth={auth} onChange={onChange} />;
    case 'unsupported':
      return (
        <p class="auth-wide muted">
          {nameUnsupported(auth.type)} auth is not supported, so nothing is sent until you choose another
          type. Its settings are kept for an export.
        </p>
      );
  }
}
