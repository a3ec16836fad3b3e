import * as v from 'valibot';
import { checkShape, readVersioned, type Format } from '../saved/versioned';
import { DEFAULT_SETTINGS, FONT_SIZES, type Settings } from './settings';
import { siteOf } from './site';

/** Each choice is a network rule, of which the browser allows only so many. */
export const MOST_SITES = 500;

const wholeNumber = v.pipe(v.number(), v.integer(), v.minValue(1));
const site = v.pipe(
  v.string(),
  v.check((key) => siteOf(key) === key),
);

const entries = v.object({
  version: v.literal(DEFAULT_SETTINGS.version),
  theme: v.picklist(['system', 'light', 'dark', 'contrast']),
  fontSize: v.picklist(FONT_SIZES),
  indent: v.pipe(v.string(), v.regex(/^( {1,8}|\t)$/)),
  openDepth: v.nullable(wholeNumber),
  pathSyntax: v.picklist(['jsonpath', 'javascript', 'jq', 'pointer']),
  sortKeys: v.boolean(),
  wrap: v.boolean(),
  lineBreaks: v.boolean(),
  retype: v.boolean(),
  sites: v.pipe(v.record(site, v.picklist(['always', 'never'])), v.maxEntries(MOST_SITES)),
});

const format: Format<Settings> = {
  // A setting that is added later needs no upgrader: where it is missing, it has its default.
  schema: v.pipe(
    v.looseObject({}),
    v.transform((given): unknown => ({ ...DEFAULT_SETTINGS, ...given })),
    entries,
  ),
  upgraders: [],
};

/** Brings stored or backed-up settings up to date, or throws why they cannot be used. `what` begins that sentence. */
export function checkSettings(given: unknown, what: string): Settings {
  if (given === undefined) return DEFAULT_SETTINGS;
  const { version } = checkShape(v.object({ version: v.optional(wholeNumber, 1) }), given, what);
  return readVersioned(format, version, given, what);
}
