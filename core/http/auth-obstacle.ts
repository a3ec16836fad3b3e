import type { Auth } from './auth';

const TYPE_NAMES: Record<string, string> = {
  ntlm: 'NTLM',
  edgegrid: 'Akamai EdgeGrid',
  jwt: 'JWT Bearer',
  asap: 'ASAP',
  negotiate: 'Negotiate',
};

export const nameUnsupported = (type: string): string => TYPE_NAMES[type] ?? `"${type}"`;

/** Why a request must not go out with this auth, if it must not. It never goes without it instead. */
export function authObstacle(auth: Auth, isSocket: boolean): string | undefined {
  switch (auth.kind) {
    case 'unsupported':
      return `Auth of the type ${nameUnsupported(auth.type)} is not supported. Choose another under Auth.`;
    case 'digest':
      return isSocket ? 'A WebSocket cannot answer a Digest challenge. Choose another auth.' : undefined;
    case 'aws':
      return auth.accessKey && auth.secretKey
        ? undefined
        : 'Enter the access key and the secret key under Auth.';
    case 'oauth1':
      return auth.consumerKey ? undefined : 'Enter the consumer key under Auth.';
    case 'hawk':
      return auth.id && auth.secretKey ? undefined : 'Enter the Hawk id and key under Auth.';
    default:
      return undefined;
  }
}
