import { createAuth, type Auth } from '../../http/auth';
import { nameUnsupported } from '../../http/auth-obstacle';
import type { Notes } from '../reading/notes';
import type { CurlOption } from './curl-options';

export const SCHEME_OPTIONS = ['basic', 'digest', 'ntlm', 'negotiate', 'aws-sigv4'];

function unsupported(type: string, notes: Notes): Auth {
  notes.add(`Auth of the type ${nameUnsupported(type)} is not supported. Choose another under Auth.`);
  return createAuth('unsupported', { type });
}

/** The auth of `--user`, under the option that names its scheme. */
export function readLogin(user: string, scheme: CurlOption | undefined, notes: Notes): Auth {
  const [username = '', ...rest] = user.split(':');
  const password = rest.join(':');
  // Sending these credentials as Basic would expose a password that the command keeps off the wire.
  if (scheme?.name === 'ntlm' || scheme?.name === 'negotiate') return unsupported(scheme.name, notes);
  if (rest.length === 0) notes.add('The command gives no password. Enter it under Auth.');
  if (scheme?.name !== 'aws-sigv4')
    return createAuth(scheme?.name === 'digest' ? 'digest' : 'basic', { username, password });
  const [provider = '', , region, service] = scheme.value.split(':');
  if (provider.toLowerCase() !== 'aws') return unsupported(`${provider} signature`, notes);
  return createAuth('aws', { accessKey: username, secretKey: password, region, service });
}
