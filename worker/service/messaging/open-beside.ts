import type { Sender } from './sender-role';

/** Opens a page of the extension with the sender's cookies: in its container, or its private window. */
export async function openBeside({ compartment }: Sender, url: string): Promise<void> {
  const where = compartment && { windowId: compartment.windowId, cookieStoreId: compartment.cookieStoreId };
  await chrome.tabs.create({ url, ...where });
}
