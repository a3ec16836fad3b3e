export interface Moment {
  /** Since 1970 in UTC. A time without a zone is read as if it were in UTC. */
  milliseconds: number;
  /** How it was written, such as "Unix seconds". */
  form: string;
  /** What the text has: a day, a time of day as well, or also a zone, which makes it one instant everywhere. */
  has: 'day' | 'time' | 'zone';
}

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:[.,](\d+))? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
const EPOCH = /^[1-4]\d{9}(\.\d+|(\d{3}){0,3})$/;
const EPOCH_UNITS = ['seconds', 'milliseconds', 'microseconds', 'nanoseconds'];
const TIME_WORD =
  /(^|[^a-z])(at|on|ts|iat|exp|nbf|since|until|start|end|due|seen|epoch|(date)?time(stamp)?s?|dates?|created?|updated?|modified|deleted|published|expir[a-z]+)($|[^a-z])/;

function readIso(text: string): Moment | undefined {
  const [, day, time, fraction = '0', zone] = ISO.exec(text) ?? [];
  const midnight = Date.parse(`${day}T00:00Z`);
  // `Date.parse` takes 30 February for a day in March.
  if (Number.isNaN(midnight) || !new Date(midnight).toISOString().startsWith(day ?? '')) return undefined;
  const offset = (zone ?? 'Z')
    .toUpperCase()
    .replace(/^(.\d\d):?(\d\d)?$/, (_, hours, minutes = '00') => `${hours}:${minutes}`);
  const milliseconds =
    Date.parse(`${day}T${time ?? '00:00'}${offset}`) + Number(fraction.padEnd(3, '0').slice(0, 3));
  if (Number.isNaN(milliseconds)) return undefined;
  return { milliseconds, form: 'ISO 8601', has: zone ? 'zone' : time ? 'time' : 'day' };
}

/** From September 2001 to 2128, where the number of digits tells the unit. */
function readEpoch(text: string): Moment | undefined {
  if (!EPOCH.test(text)) return undefined;
  const unit = text.includes('.') ? 0 : (text.length - 10) / 3;
  const milliseconds = Number(text.replace('.', '').padEnd(13, '0').slice(0, 13));
  return { milliseconds, form: `Unix ${EPOCH_UNITS[unit]}`, has: 'zone' };
}

/** The time that a string's text or a number can stand for. */
export const readMoment = (text: string): Moment | undefined => readIso(text) ?? readEpoch(text);

/** Ids and sizes have ten digits too, so a row takes a number for a time only under such a key. */
export function soundsLikeTime(key: string): boolean {
  const words = key.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return TIME_WORD.test(words) && !/(^|[^a-z])(ids?|by|count|bytes|size)$/.test(words);
}
