export function isWebUrl({ protocol }: URL): boolean {
  return protocol === 'http:' || protocol === 'https:';
}

/** The origin of an http(s) URL, and nothing for any other text. */
export function webOriginOf(text: string | undefined): string | undefined {
  const url = URL.parse(text ?? '');
  return url && isWebUrl(url) ? url.origin : undefined;
}

/** Reads one exact origin as a person types it, and gives it as `location.origin` would. */
export function parseOrigin(text: string): string {
  if (text.includes('*'))
    throw new Error(`"${text}" has a wildcard. Name each origin exactly, such as http://localhost:3000.`);
  const url = /^https?:\/\//i.test(text) ? URL.parse(text) : null;
  if (!url) throw new Error(`"${text}" is not an origin. Write it like http://localhost:3000.`);
  if (url.href !== `${url.origin}/`)
    throw new Error(`"${text}" is more than an origin. A rule covers all of ${url.origin}: write only that.`);
  return url.origin;
}

/** A match pattern without a port would match every port, so the default port is spelled out. */
export function matchPatternOf(origin: string): string {
  const { protocol, hostname, port } = new URL(origin);
  return `${protocol}//${hostname}:${port || (protocol === 'https:' ? 443 : 80)}/*`;
}

/** An XMLHttpRequest takes a URL with a user name and password, and a `Request` refuses one. */
export function withoutCredentials(url: string): string {
  return Object.assign(new URL(url), { username: '', password: '' }).href;
}
