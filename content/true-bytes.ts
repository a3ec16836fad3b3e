import type { Navigation } from '../core/messages/navigation';

/** The page's bytes from the browser's cache, with no request, or from the server if the user asked for that. */
export async function trueBytes(
  navigation?: Navigation | null,
  fromServer?: boolean,
): Promise<Blob | undefined> {
  // After a POST, the cache and the server would answer another question.
  if (navigation?.method !== 'GET') return undefined;
  try {
    const cache = fromServer ? 'no-store' : 'only-if-cached';
    return await (await fetch(location.href, { cache, mode: 'same-origin' })).blob();
  } catch {
    return undefined;
  }
}
