import type { CookieJar } from 'tough-cookie';
import type { ResponseHead } from '../../../core/http/exchange';
import { findHeader } from '../../../core/http/find-header';
import { enabledHeaders, prepareHead } from '../../../core/http/prepare-request';
import type { RequestDraft } from '../../../core/http/request';

/** The cookies that a collection's own responses have set. Its scripts get these, and never the browser's. */
export class ResponseCookies {
  private readonly unread: { line: string; url: string }[] = [];
  private jar?: CookieJar;

  note(response: ResponseHead | undefined): void {
    for (const { url, headers } of response ? [...response.hops, response] : [])
      for (const { name, value } of headers)
        if (/^set-cookie$/i.test(name)) this.unread.push({ line: value, url });
  }

  /** In Postman's format. */
  async listFor(url: string): Promise<{ name: string; value: string }[]> {
    if (this.unread.length > 0) {
      const { CookieJar } = await import('tough-cookie');
      this.jar ??= new CookieJar();
      for (const { line, url } of this.unread.splice(0))
        this.jar.setCookieSync(line, url, { ignoreError: true });
    }
    const cookies = URL.canParse(url) ? (this.jar?.getCookiesSync(url) ?? []) : [];
    return cookies.map(({ key, value, domain, path, secure, httpOnly, hostOnly, expires }) => ({
      name: key,
      value,
      domain,
      path,
      secure,
      httpOnly,
      hostOnly,
      expires: expires instanceof Date ? expires.toISOString() : undefined,
    }));
  }

  /** The filled request, with these cookies in place of all that the browser would add. */
  async replaceBrowsers(request: RequestDraft): Promise<RequestDraft> {
    const wantsCookies = request.useCookies && findHeader(enabledHeaders(request), 'cookie') === undefined;
    const cookies = wantsCookies ? await this.listFor(prepareHead(request).url) : [];
    const value = cookies.map(({ name, value }) => `${name}=${value}`).join('; ');
    const headers = value ? [...request.headers, { name: 'Cookie', value, enabled: true }] : request.headers;
    return { ...request, headers, useCookies: false, useLogin: undefined };
  }
}

const byCollection = new Map<string | undefined, ResponseCookies>();

export function cookiesOf(collectionId: string | undefined): ResponseCookies {
  const cookies = byCollection.get(collectionId) ?? new ResponseCookies();
  byCollection.set(collectionId, cookies);
  return cookies;
}
