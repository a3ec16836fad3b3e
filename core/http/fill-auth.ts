import type { Auth } from './auth';

export function fillAuth(auth: Auth, fill: (text: string) => string): Auth {
  switch (auth.kind) {
    case 'basic':
      return { ...auth, username: fill(auth.username), password: fill(auth.password) };
    case 'bearer':
      return { ...auth, token: fill(auth.token) };
    case 'api-key':
      return { ...auth, name: fill(auth.name), value: fill(auth.value) };
    default:
      return auth;
  }
}
