import { usesVariables } from '../../../core/http/variables';
import { withInheritedAuth } from '../../../core/saved/inheritance';
import { placeRequests, type PlacedRequest } from '../../../core/scripts/placed-request';
import { findScriptNeed, findSetters } from '../../../core/scripts/script-needs';
import type { CollectionScope } from '../saved/record-exchange';
import type { Hold } from '../sending/exchange-session';
import { Scopes } from './scopes';
import { callLibrary } from '../saved/library-client';
import { readEntry, storedOutline } from '../saved/read-library';

export async function allowScripts(collectionId: string, allowed: boolean): Promise<void> {
  await callLibrary((library) => library.allowScripts(collectionId, allowed));
  await storedOutline.refresh();
}

/** Holds back a request that would go out wrong while its collection's scripts are off. */
export async function holdWithoutScripts(
  placed: PlacedRequest,
  collection: CollectionScope,
): Promise<Hold | undefined> {
  const hasVariables = usesVariables(withInheritedAuth(placed.step.request, placed.ancestors));
  const others = hasVariables ? placeRequests(await readEntry(collection.id)) : [];
  const setters = findSetters([placed, ...others.filter(({ step }) => step.id !== placed.step.id)]);
  const scopes = new Scopes(collection);
  const reason = findScriptNeed(placed, setters, scopes.values(), scopes.givenNames());
  if (!reason) return undefined;
  return { reason, maySendAnyway: true, allowScripts: () => allowScripts(collection.id, true) };
}
