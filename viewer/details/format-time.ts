import type { Moment } from '../../core/values/time';

const DAY: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'short', day: 'numeric' };
const SHORT: Intl.DateTimeFormatOptions = { ...DAY, hour: 'numeric', minute: '2-digit' };
const LONG: Intl.DateTimeFormatOptions = { ...SHORT, weekday: 'short', second: '2-digit' };

const LOCAL = {
  short: new Intl.DateTimeFormat(undefined, { ...SHORT, timeZoneName: 'short' }),
  long: new Intl.DateTimeFormat(undefined, { ...LONG, timeZoneName: 'short' }),
};

const SECONDS_IN: [Intl.RelativeTimeFormatUnit, number][] = [
  ['year', 31_556_952],
  ['month', 2_629_746],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
];

export const localTime = (milliseconds: number, length: keyof typeof LOCAL): string =>
  LOCAL[length].format(milliseconds);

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
