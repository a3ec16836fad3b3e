/** All local files count as one site. */
export const LOCAL_FILES = 'file://';

/** No wildcard or other character that a network rule would give a meaning. */
const SITE = /^(https?:\/\/([\w.-]+|\[[\da-f:.]+\])(:\d+)?|file:\/\/)$/;

/** The key of a URL in `Settings.sites`. Nothing for a URL that the viewer cannot open. */
export function siteOf(url: string): string | undefined {
  if (!URL.canParse(url)) return undefined;
  const { protocol, host } = new URL(url);
  const site = `${protocol}//${host}`;
  return SITE.test(site) ? site : undefined;
}

/** As `siteOf`, for an address that may lack its scheme. Servers on this machine seldom have TLS. */
export function siteOfTyped(text: string): string | undefined {
  const typed = text.trim();
  if (typed.includes('://')) return siteOf(typed);
  const isLocal = /^(([\w-]+\.)*localhost|127\.[\d.]+|\[::1\])([:/]|$)/i.test(typed);
  return siteOf(`${isLocal ? 'http' : 'https'}://${typed}`);
}

export const describeSite = (site: string): string => (site === LOCAL_FILES ? 'Local files' : site);
