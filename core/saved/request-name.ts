import type { RequestDraft } from '../http/request';

const LONGEST_NAME = 120;

/** A URL's host and the rest of it. It may hold `{{variables}}`, so `URL` cannot read it. */
export function hostAndPath(url: string): { host: string; path: string } {
  const [, host = '', path = ''] =
    /^\s*(?:[a-z][a-z\d+.-]*:\/\/)?(?:[^/?#]*@)?([^/?#]*)(.*)$/is.exec(url) ?? [];
  return { host, path };
}

/** What to call a request that has no name yet: its path, or else its host. */
export function nameOfRequest({ url }: Pick<RequestDraft, 'url'>): string {
  const { host, path } = hostAndPath(url);
  const bare = path.replace(/[?#].*/s, '');
  return (bare.length > 1 ? bare : host).slice(0, LONGEST_NAME) || 'New request';
}
