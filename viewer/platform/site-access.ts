/** Firefox lets no frame in a site's page ask. */
export const mayRequestSiteAccess = (): boolean => Boolean(chrome.permissions);

/** Shows the browser's own prompt, so it must run in a click. False if the user declines. */
export const requestSiteAccess = (origins: string[]): Promise<boolean> =>
  chrome.permissions.request({ origins });
