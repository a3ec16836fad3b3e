const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:z|[+-](?:[01]\d|2[0-3]):?[0-5]\d)$/i;
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

function isDate(text: string): boolean {
  const moment = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(moment) && new Date(moment).toISOString().startsWith(text);
}

const matching =
  (pattern: RegExp) =>
  (text: string): boolean =>
    pattern.test(text);

/** The formats that are checked, each with its name in a sentence. Any other is only a hint. */
export const STRING_FORMATS = new Map<string, [name: string, passes: (text: string) => boolean]>([
  ['date', ['a date', isDate]],
  ['time', ['a time with its zone', matching(TIME)]],
  [
    'date-time',
    [
      'a date and time with its zone',
      (text) => isDate(text.slice(0, 10)) && /^.{10}[t ]/i.test(text) && TIME.test(text.slice(11)),
    ],
  ],
  ['uuid', ['a UUID', matching(/^(?:urn:uuid:)?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i)]],
  ['email', ['an email address', matching(/^[^\s@]+@[^\s@]+$/)]],
  ['uri', ['an absolute URI', matching(/^[a-z][a-z\d+.-]*:\S*$/i)]],
  ['ipv4', ['an IPv4 address', matching(IPV4)]],
  ['ipv6', ['an IPv6 address', (text) => /^[\da-f:.]+$/i.test(text) && URL.canParse(`http://[${text}]`)]],
  ['byte', ['Base64', matching(/^[\w+/\r\n-]*={0,2}\s*$/)]],
]);
