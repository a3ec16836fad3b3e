import * as v from 'valibot';
import type { Auth } from '../../http/request';
import type { Path } from '../../json/path';
import { checkShape } from '../reading/check-shape';
import type { Notes } from '../reading/notes';
import { authRowsSchema, textSchema, type PostmanAuth } from './postman-schema';

/** The auth that an item sets, or nothing if it inherits its parent's. */
export function readPostmanAuth(
  auth: PostmanAuth | null | undefined,
  path: Path,
  notes: Notes,
): Auth | undefined {
  if (!auth?.type || auth.type === 'inherit') return undefined;
  const settings = readSettings(auth[auth.type], [...path, 'auth', auth.type]);
  const get = (key: string): string => settings.get(key) ?? '';
  switch (auth.type) {
    case 'noauth':
      return { kind: 'none' };
    case 'basic':
      return { kind: 'basic', username: get('username'), password: get('password') };
    case 'bearer':
      return { kind: 'bearer', token: get('token') };
    case 'apikey':
      return {
        kind: 'api-key',
        name: get('key'),
        value: get('value'),
        place: get('in') === 'query' ? 'query' : 'header',
      };
    case 'oauth2': {
      notes.add('OAuth 2.0 tokens are not fetched or refreshed. Put a current token under Auth.');
      const token = get('accessToken');
      if (get('addTokenTo') !== 'queryParams') return { kind: 'bearer', token };
      return { kind: 'api-key', name: 'access_token', value: token, place: 'query' };
    }
    default:
      notes.add(`Auth of the type "${auth.type}" is not supported, and was left out.`);
      return { kind: 'none' };
  }
}

function readSettings(settings: unknown, path: Path): Map<string, string> {
  if (Array.isArray(settings)) {
    return new Map(checkShape(authRowsSchema, settings, path).map(({ key, value }) => [key, value]));
  }
  return new Map(Object.entries(checkShape(v.record(v.string(), textSchema), settings ?? {}, path)));
}
