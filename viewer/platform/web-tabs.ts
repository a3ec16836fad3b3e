import { webOriginOf } from '../../core/rules/origin';

export interface WebTab {
  id: number;
  title: string;
  origin: string;
}

/** The open tabs that show an http(s) page, the most recently used first. */
export async function listWebTabs(filter: chrome.tabs.QueryInfo = {}): Promise<WebTab[]> {
  const tabs = await chrome.tabs.query(filter);
  return tabs
    .filter(({ incognito }) => incognito === chrome.extension.inIncognitoContext)
    .toSorted((one, other) => (other.lastAccessed ?? 0) - (one.lastAccessed ?? 0))
    .flatMap(({ id, title, url }) => {
      const origin = webOriginOf(url);
      return id === undefined || !origin ? [] : [{ id, origin, title: title || origin }];
    });
}
