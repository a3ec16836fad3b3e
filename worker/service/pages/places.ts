import type { Place } from '../../../core/tree/place';

const KEY = 'places';
const KEPT_PLACES = 40;

/** By URL without its fragment, oldest first. In session storage, so nothing of it reaches the disk. */
let places: Promise<Map<string, Place>> | undefined;

function load(): Promise<Map<string, Place>> {
  places ??= chrome.storage.session
    .get<{ [KEY]?: [string, Place][] }>(KEY)
    .then((stored) => new Map(stored[KEY]));
  return places;
}

const pageOf = (url: string): string => url.replace(/#.*/s, '');

export async function placeAt(url: string): Promise<Place | undefined> {
  return (await load()).get(pageOf(url));
}

export async function keepPlace(url: string, place: Place): Promise<void> {
  const all = await load();
  all.delete(pageOf(url));
  all.set(pageOf(url), place);
  for (const oldest of [...all.keys()].slice(0, -KEPT_PLACES)) all.delete(oldest);
  await chrome.storage.session.set({ [KEY]: [...all] });
}
