/** The page's bytes from the browser's cache, with no request, or from the server if the user asked for that. */
export async function trueBytes(method?: string, fromServer?: boolean): Promise<Blob | undefined> {
  // After a POST, the cache and the server would answer another question.
  if (method !== 'GET' && location.protocol !== 'blob:') return undefined;
  try {
    const cache = fromServer ? 'no-store' : 'only-if-cached';
    return await (await fetch(location.href, { cache, mode: 'same-origin' })).blob();
  } catch {
    return undefined;
  }
}
