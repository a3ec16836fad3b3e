import type { Auth, KeptSetting, OAuthParameter } from '../../http/auth';
import { AUTH_TYPES, PARAMETER_LISTS, PARAMETER_PLACES, type Setting } from './auth-settings';

function row(key: string, value: unknown): object {
  return { key, value, type: typeof value === 'string' || typeof value === 'boolean' ? typeof value : 'any' };
}

function keptRow({ name, value, isJson }: KeptSetting): object {
  try {
    return row(name, isJson ? JSON.parse(value) : value);
  } catch {
    // A variable has taken the place of a secret.
    return row(name, value);
  }
}

function parameterRows(parameters: readonly OAuthParameter[]): object[] {
  return Object.entries(PARAMETER_LISTS).flatMap(([step, list]) => {
    const rows = parameters
      .filter((parameter) => parameter.step === step)
      .map(({ name, value, enabled, place }) => ({
        key: name,
        value,
        enabled,
        send_as: PARAMETER_PLACES[place],
      }));
    return rows.length > 0 ? [row(list, rows)] : [];
  });
}

export function writePostmanAuth(auth: Auth): object | undefined {
  if (auth.kind === 'inherit') return undefined;
  if (auth.kind === 'none') return { type: 'noauth' };
  const kept = 'kept' in auth ? auth.kept.map(keptRow) : [];
  if (auth.kind === 'unsupported') return { type: auth.type, [auth.type]: kept };
  const { type, settings } = AUTH_TYPES[auth.kind];
  const members: Record<string, unknown> = auth;
  const rows = Object.entries<Setting>(settings).map(([member, setting]) =>
    typeof setting === 'string'
      ? row(setting, members[member])
      : row(setting.key, setting.values[String(members[member])]),
  );
  return {
    type,
    [type]: [...rows, ...(auth.kind === 'oauth2' ? parameterRows(auth.parameters) : []), ...kept],
  };
}
