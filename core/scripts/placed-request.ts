import type { BranchSettings, Entry, SavedRequest } from '../saved/collection';
import { isRunnable, type Script } from '../saved/script';

/** A request, with the collection and the folders that it lies in, from the collection down. */
export interface PlacedRequest {
  step: SavedRequest;
  ancestors: readonly (BranchSettings & { id: string; name: string })[];
}

export interface OwnedScript extends Script {
  /** The name of the collection, folder or request that has it. */
  owner: string;
}

export function placeRequests(entry: Entry, ancestors: PlacedRequest['ancestors'] = []): PlacedRequest[] {
  if (entry.kind === 'request') return [{ step: entry, ancestors }];
  return entry.items.flatMap((item) => placeRequests(item, [...ancestors, entry]));
}

/** In the order that they run, if `listen` names one moment. */
export function scriptsOf({ step, ancestors }: PlacedRequest, listen?: Script['listen']): OwnedScript[] {
  return [...ancestors, step].flatMap(({ name, scripts = [] }) =>
    scripts
      .filter((script) => isRunnable(script) && script.listen === (listen ?? script.listen))
      .map((script) => ({ ...script, owner: name })),
  );
}

export function nameOfScript({ listen, owner }: OwnedScript): string {
  return `${listen === 'test' ? 'test' : 'pre-request'} script of "${owner}"`;
}

/** Where `setNextRequest` leads: an id before a name, and the last of several. -1 if there is no such request. */
export function findRequest(requests: readonly PlacedRequest[], idOrName: string): number {
  const byId = requests.findLastIndex(({ step }) => step.id === idOrName || step.postmanId === idOrName);
  return byId >= 0 ? byId : requests.findLastIndex(({ step }) => step.name === idOrName);
}
