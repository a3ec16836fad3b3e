/** One `Set-Cookie` line, read as RFC 6265 says. */
export interface SetCookie {
  name: string;
  value: string;
  /** Missing for a cookie of that host alone. */
  domain?: string;
  path: string;
  /** Milliseconds since 1970. Missing for a session cookie. */
  expiresAt?: number;
  secure: boolean;
  httpOnly: boolean;
  partitioned: boolean;
  sameSite?: 'strict' | 'lax' | 'none';
}

const SAME_SITE = ['strict', 'lax', 'none'] as const;

function splitAtEquals(text: string): [before: string, after?: string] {
  const at = text.indexOf('=');
  return at < 0 ? [text.trim()] : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function expiryOf(maxAge = '', expires = '', now: number): number | undefined {
  if (/^-?\d+$/.test(maxAge)) return now + Number(maxAge) * 1000;
  // Whatever zone it names, a cookie's date is in UTC. `Date.parse` alone would also take "0" for a year.
  const date = /\d:\d\d?:\d/.test(expires) ? expires.replace(/\s+(GMT|UTC|[+-]\d{4}).*/i, '') : '';
  const time = Date.parse(`${date} GMT`);
  return Number.isNaN(time) ? undefined : time;
}

export function readSetCookie(line: string, url: string, now: number): SetCookie {
  const [pair = '', ...rest] = line.split(';');
  const [first, second] = splitAtEquals(pair);
  const attributes = new Map(
    rest.map(splitAtEquals).map(([name, value = '']) => [name.toLowerCase(), value]),
  );
  const path = attributes.get('path');
  return {
    name: second === undefined ? '' : first,
    value: second ?? first,
    domain: attributes.get('domain') || undefined,
    path: path?.startsWith('/') ? path : new URL(url).pathname.replace(/\/[^/]*$/, '') || '/',
    expiresAt: expiryOf(attributes.get('max-age'), attributes.get('expires'), now),
    secure: attributes.has('secure'),
    httpOnly: attributes.has('httponly'),
    partitioned: attributes.has('partitioned'),
    sameSite: SAME_SITE.find((word) => word === attributes.get('samesite')?.toLowerCase()),
  };
}
