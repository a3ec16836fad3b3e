/** A URL pattern as two globs, so that a `*` in the host can never match into the path. */
export interface UrlPattern {
  /** Such as `https://*.example.com` or `*`. */
  origin: string;
  /** With the query only if the pattern has one. */
  path: string;
}

const WHOLE_URL = /^(https?):\/\/(\*\.)?([^/?]*?)(:\*)?([/?].*)?$/i;

/** `appOrigin` completes a pattern that is only a path. Throws the cause if the text is no pattern. */
export function parsePattern(text: string, appOrigin: string): UrlPattern {
  if (text === '') throw new Error('Enter a URL pattern, such as /api/* or https://api.example.com/*.');
  if (text.includes('#')) throw new Error('A URL pattern cannot have a "#": fragments are never sent.');
  if (text.includes('{{')) throw new Error('Variables work in header values only, not in a URL pattern.');
  if (text === '*') return { origin: '*', path: '/*' };
  if (text.startsWith('*/')) return { origin: '*', path: encodePath(text.slice(1)) };
  if (text.startsWith('/')) return { origin: appOrigin, path: encodePath(text) };

  const [, scheme, subdomains = '', host = '', anyPort = '', path = '/*'] = WHOLE_URL.exec(text) ?? [];
  if (!scheme) throw new Error(`The URL pattern "${text}" must start with http://, https://, / or */.`);
  if (host.includes('*'))
    throw new Error('In a host, "*" stands only for subdomains (*.example.com) or the port (localhost:*).');
  const url = URL.parse(`${scheme}://${host}`);
  if (!url || url.href !== `${url.origin}/` || (anyPort && url.port))
    throw new Error(`"${host}${anyPort}" in the URL pattern is not a host.`);
  return { origin: `${url.protocol}//${subdomains}${url.host}${anyPort}`, path: encodePath(path) };
}

/** Spells a path as the browser does, so that `é` matches `%C3%A9`. */
function encodePath(path: string): string {
  const { pathname, search } = new URL(`http://host${path}`);
  return pathname + search;
}

/** What each `*` in the pattern's path stood for, or nothing if the URL does not match. */
export function matchUrl({ origin, path }: UrlPattern, url: URL): string[] | undefined {
  if (!matchGlob(origin, url.origin)) return undefined;
  return matchGlob(path, path.includes('?') ? url.pathname + url.search : url.pathname);
}

/** No regular expression: many wildcards would make one backtrack for seconds on a long URL. */
export function matchGlob(glob: string, text: string): string[] | undefined {
  const [first = '', ...middle] = glob.split('*');
  const last = middle.pop();
  if (last === undefined) return glob === text ? [] : undefined;
  if (!text.startsWith(first) || !text.endsWith(last)) return undefined;
  const captures = [];
  let from = first.length;
  for (const piece of middle) {
    const at = text.indexOf(piece, from);
    if (at < 0) return undefined;
    captures.push(text.slice(from, at));
    from = at + piece.length;
  }
  const end = text.length - last.length;
  return from <= end ? [...captures, text.slice(from, end)] : undefined;
}
