import type { Place } from '../../../core/tree/place';
import { EXPENDABLE, keepInSession } from '../storage/session-storage';

/** Incognito has its own service worker, which would otherwise read and overwrite the other's places. */
const KEY = EXPENDABLE.places + (chrome.extension.inIncognitoContext ? ':incognito' : '');
const KEPT_PLACES = 40;
/** Of JSON. As short paths, this much takes some 2.6 MB of session storage. */
const KEPT_CHARACTERS = 200_000;

/** By URL without its fragment, oldest first. In session storage, so nothing of it reaches the disk. */
let places: Promise<Map<string, Place>> | undefined;

function load(): Promise<Map<string, Place>> {
  places ??= chrome.storage.session
    .get<Record<string, [string, Place][] | undefined>>(KEY)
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
  let room = KEPT_CHARACTERS;
  for (const [newer, entry] of [...all].reverse().entries()) {
    const size = JSON.stringify(entry).length;
    if (newer >= KEPT_PLACES || size > room) all.delete(entry[0]);
    else room -= size;
  }
  await keepInSession(KEY, [...all]);
}
