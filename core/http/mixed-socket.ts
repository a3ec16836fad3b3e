const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|\[::1\])$/;

/** Whether the browser refuses this WebSocket in a frame inside pages of these origins, as mixed content. */
export function isMixedSocket(url: string, ancestorOrigins: readonly string[]): boolean {
  const target = URL.parse(url);
  const isInsecure = target?.protocol === 'ws:' && !LOOPBACK.test(target.hostname);
  return isInsecure && ancestorOrigins.some((origin) => origin.startsWith('https:'));
}
