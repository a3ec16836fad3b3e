// `fetch` gives the browser's cookies only together with its stored logins, which it adds and retries with
// unseen. So a send goes without credentials, and its cookies are read and stored here.
import type { Header } from '../../../core/http/request';
import { readSetCookie } from '../../../core/http/set-cookie';

/** Browsers keep no cookie longer. */
const LONGEST_LIFE_MS = 400 * 24 * 3600 * 1000;

/** That of a tab which shows the URL. */
const partitionOf = (url: string): chrome.cookies.CookiePartitionKey => ({
  topLevelSite: new URL(url).origin,
});

/** The `Cookie` header for a URL, if the browser has any cookies for it. */
export async function cookieHeaders(url: string, storeId?: string): Promise<Header[]> {
  const cookies = await Promise.all([
    chrome.cookies.getAll({ url, storeId }),
    chrome.cookies.getAll({ url, storeId, partitionKey: partitionOf(url) }),
  ]);
  const pairs = cookies.flat().map(({ name, value }) => (name ? `${name}=${value}` : value));
  return pairs.length > 0 ? [{ name: 'Cookie', value: pairs.join('; ') }] : [];
}

export async function keepCookies(
  url: string,
  responseHeaders: readonly Header[],
  storeId?: string,
): Promise<void> {
  const now = Date.now();
  for (const { value: line } of responseHeaders.filter(({ name }) => /^set-cookie$/i.test(name))) {
    const { expiresAt, partitioned, sameSite, ...cookie } = readSetCookie(line, url, now);
    const until = expiresAt === undefined ? undefined : Math.min(expiresAt, now + LONGEST_LIFE_MS);
    await chrome.cookies
      .set({
        ...cookie,
        url,
        storeId,
        expirationDate: until === undefined ? undefined : Math.max(until / 1000, 1),
        partitionKey: partitioned ? partitionOf(url) : undefined,
        sameSite: sameSite === 'none' ? 'no_restriction' : sameSite,
      })
      // The browser refuses what it would refuse from a tab, such as a cookie for another domain.
      .catch(() => undefined);
  }
}
