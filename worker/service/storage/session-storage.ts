// Session storage holds 10 MB for the whole extension, counted as memory in use: up to 13 times the length of
// the same values as JSON. A write past that fails, and without one no viewer frame can be trusted.

/** Starts the keys of what can be lost: a page works without it, and says so where it matters. */
export const EXPENDABLE = { navigations: 'navigations:', places: 'places', loads: 'loads:' };

async function expendableKeysBySize(): Promise<string[]> {
  const { session } = chrome.storage;
  const keys = Object.keys(await session.get(null)).filter((key) =>
    Object.values(EXPENDABLE).some((start) => key.startsWith(start)),
  );
  const sized = await Promise.all(
    keys.map(async (key) => ({ key, bytes: await session.getBytesInUse(key) })),
  );
  return sized.sort((one, other) => one.bytes - other.bytes).map(({ key }) => key);
}

/** Stores a value. If there is no room, what is expendable makes way, the largest first. */
export async function keepInSession(key: string, value: unknown): Promise<void> {
  let expendable: string[] | undefined;
  for (;;) {
    try {
      return await chrome.storage.session.set({ [key]: value });
    } catch (error) {
      expendable ??= await expendableKeysBySize();
      const largest = expendable.pop();
      if (largest === undefined) throw error;
      await chrome.storage.session.remove(largest);
    }
  }
}
