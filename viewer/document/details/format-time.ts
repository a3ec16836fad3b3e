import type { Moment } from '../../../core/values/time';

const DAY: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'short', day: 'numeric' };
const LONG: Intl.DateTimeFormatOptions = {
  ...DAY,
  weekday: 'short',
  hour: 'numeric',
  minute: '2-digit',
  second: '2-digit',
};
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const SECONDS_IN: [Intl.RelativeTimeFormatUnit, number][] = [
  ['year', 31_556_952],
  ['month', 2_629_746],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
];

const clock = (minutes: number): string =>
  [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');

export const localTime = (milliseconds: number): string =>
  new Date(milliseconds).toLocaleString(undefined, { ...LONG, timeZoneName: 'short' });

/** For rows, and so by hand: the first use of `Intl` stalls the page for a tenth of a second. */
export function briefLocalTime(milliseconds: number): string {
  const date = new Date(milliseconds);
  const ahead = -Math.round(date.getTimezoneOffset());
  const zone = ahead === 0 ? '' : `${ahead > 0 ? '+' : '-'}${clock(Math.abs(ahead))}`;
  const day = `${MONTHS[date.getMonth()]} ${date.getDate()}, ${date.getFullYear()}`;
  return `${day}, ${clock(date.getHours() * 60 + date.getMinutes())} UTC${zone}`;
}

/** For a time that names no zone: as it is written, in words. */
export function wallTime({ milliseconds, has }: Moment): string {
  const options: Intl.DateTimeFormatOptions = has === 'day' ? { ...DAY, weekday: 'short' } : LONG;
  return new Date(milliseconds).toLocaleString(undefined, { ...options, timeZone: 'UTC' });
}

export function fromNow(milliseconds: number): string {
  const seconds = (milliseconds - Date.now()) / 1000;
  const [unit, length] = SECONDS_IN.find(([, length]) => Math.abs(seconds) >= length) ?? ['second', 1];
  return new Intl.RelativeTimeFormat('en').format(Math.round(seconds / length), unit);
}
