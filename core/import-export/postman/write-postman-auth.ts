import type { Auth } from '../../http/auth';

export function writePostmanAuth(auth: Auth): object | undefined {
  const settings = (type: string, values: Record<string, string>): object => ({
    type,
    [type]: Object.entries(values).map(([key, value]) => ({ key, value, type: 'string' })),
  });
  switch (auth.kind) {
    case 'inherit':
      return undefined;
    case 'none':
      return { type: 'noauth' };
    case 'basic':
      return settings('basic', { username: auth.username, password: auth.password });
    case 'bearer':
      return settings('bearer', { token: auth.token });
    case 'api-key':
      return settings('apikey', { key: auth.name, value: auth.value, in: auth.place });
  }
}
