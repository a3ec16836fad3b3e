import type { Place } from '../../../core/tree/place';
import { pageNotes } from '../storage/page-notes';
import { EXPENDABLE } from '../storage/session-storage';
import { markAsKept } from './kept-pages';

const KEY = EXPENDABLE.places;
const KEPT_PLACES = 40;
/** Of JSON. As short paths, this much takes some 2.6 MB of session storage. */
const KEPT_CHARACTERS = 200_000;

/** By URL without its fragment, oldest first. */
let places: Promise<Map<string, Place>> | undefined;

function load(): Promise<Map<string, Place>> {
  places ??= pageNotes.read<[string, Place][]>(KEY).then((stored) => new Map(stored));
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
  await Promise.all([pageNotes.keep(KEY, [...all]), markAsKept(url)]);
}
