import * as v from 'valibot';
import { createAuth, type Auth, type KeptSetting, type OAuthParameter } from '../../http/auth';
import { nameUnsupported } from '../../http/auth-obstacle';
import type { Path } from '../../json/path';
import { usesSignIn, type OAuth2 } from '../../oauth/token';
import { checkShape } from '../reading/check-shape';
import type { Notes } from '../reading/notes';
import {
  AUTH_TYPES,
  PARAMETER_LISTS,
  PARAMETER_PLACES,
  type PostmanKind,
  type Setting,
} from './auth-settings';
import { textSchema, type PostmanAuth } from './postman-schema';

type Settings = Map<string, unknown>;

const rowsSchema = v.array(v.object({ key: textSchema, value: v.optional(v.unknown()) }));
const parametersSchema = v.array(
  v.object({
    key: textSchema,
    value: textSchema,
    enabled: v.nullish(v.boolean(), true),
    send_as: textSchema,
  }),
);

/** Where Postman's meaning of a missing setting is not our blank. */
const MISSING: Partial<Record<PostmanKind, object>> = { 'api-key': { name: '' }, oauth1: { version: '' } };
const BROWSER_CALLBACK = 'https://oauth.pstmn.io/v1/callback';

const keysOf = <Key extends string>(record: Record<Key, unknown>): Key[] => Object.keys(record) as Key[];
const textOf = (value: unknown): string => v.parse(textSchema, value);

/** The settings are an object in format 2.0, and rows in 2.1. */
function readSettings(settings: unknown, path: Path): Settings {
  if (Array.isArray(settings))
    return new Map(checkShape(rowsSchema, settings, path).map(({ key, value }) => [key, value]));
  return new Map(Object.entries(checkShape(v.record(v.string(), v.unknown()), settings ?? {}, path)));
}

/** Removes what it reads, so that the rest can be kept. */
function take(settings: Settings, key: string): unknown {
  const value = settings.get(key) ?? undefined;
  settings.delete(key);
  return value;
}

function takeMember(settings: Settings, setting: Setting, blank: unknown): unknown {
  if (typeof setting !== 'string') {
    const given = textOf(take(settings, setting.key));
    const choices = Object.keys(setting.values);
    return choices.find((choice) => String(setting.values[choice]) === given) ?? choices[0];
  }
  const given = take(settings, setting);
  if (given === undefined) return blank;
  return typeof blank === 'boolean' ? textOf(given) === 'true' : textOf(given);
}

function takeParameters(auth: OAuth2, settings: Settings, path: Path): OAuthParameter[] {
  const listed = keysOf(PARAMETER_LISTS).flatMap((step) => {
    const list = PARAMETER_LISTS[step];
    return checkShape(parametersSchema, take(settings, list) || [], [...path, list]).map((row) => {
      const place = keysOf(PARAMETER_PLACES).find((ours) => PARAMETER_PLACES[ours] === row.send_as) ?? 'body';
      return { name: row.key, value: row.value, enabled: row.enabled, step, place };
    });
  });
  // Older versions have these in settings of their own, the first two under an id each.
  const single = ['audience', 'resource', 'state'].flatMap((name) => {
    const given = take(settings, name);
    const step: OAuthParameter['step'] = usesSignIn(auth) || name === 'state' ? 'sign-in' : 'token';
    const values = (typeof given === 'object' && given ? Object.values(given) : [given]).map(textOf);
    return values
      .filter(Boolean)
      .map((value) => ({ name, value, enabled: true, step, place: 'body' as const }));
  });
  return [...single, ...listed];
}

function keep(settings: Settings): KeptSetting[] {
  return [...settings].map(([name, value = '']) =>
    typeof value === 'string' ? { name, value } : { name, value: JSON.stringify(value), isJson: true },
  );
}

function readKnown(kind: PostmanKind, settings: Settings, path: Path): Auth {
  const blank: Record<string, unknown> = createAuth(kind, MISSING[kind]);
  const members = Object.entries<Setting>(AUTH_TYPES[kind].settings).map(
    ([member, setting]) => [member, takeMember(settings, setting, blank[member])] as const,
  );
  const auth = createAuth(kind, Object.fromEntries(members));
  if (auth.kind === 'oauth2') {
    auth.parameters = takeParameters(auth, settings, path);
    if (take(settings, 'useBrowser') === true) auth.redirectUri = BROWSER_CALLBACK;
  }
  return 'kept' in auth ? { ...auth, kept: keep(settings) } : auth;
}

/** The auth that an item sets, or nothing if it inherits its parent's. */
export function readPostmanAuth(
  auth: PostmanAuth | null | undefined,
  path: Path,
  notes: Notes,
): Auth | undefined {
  if (!auth?.type || auth.type === 'inherit') return undefined;
  const { type } = auth;
  if (type === 'noauth') return { kind: 'none' };
  const where = [...path, 'auth', type];
  const settings = readSettings(Object.hasOwn(auth, type) ? auth[type] : undefined, where);
  const kind = keysOf(AUTH_TYPES).find((ours) => AUTH_TYPES[ours].type === type);
  if (kind) return readKnown(kind, settings, where);
  notes.add(`Auth of the type ${nameUnsupported(type)} is not supported. Requests that use it are not sent.`);
  return { kind: 'unsupported', type, kept: keep(settings) };
}
