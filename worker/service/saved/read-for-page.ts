import { storedChannel } from '../../../core/messages/stored';
import type { Draft } from '../../../core/saved/draft';
import type { Sender } from '../messaging/sender-role';
import { serve } from '../messaging/serve';
import { openDatabase, write } from '../storage/database';

/** On their way to a private window's workbench, which asks within moments. */
const privateDrafts: Draft[] = [];

/** Pages of two containers do not see each other's locks, so each container has its own drafts. */
export async function keepDraft({ compartment }: Sender, draft: Draft): Promise<void> {
  if (compartment?.isPrivate) return void privateDrafts.push(draft);
  const owned = compartment ? { ...draft, container: compartment.cookieStoreId } : draft;
  await write((writing) => writing.objectStore('drafts').put(owned));
}

async function draftsOf({ compartment }: Sender): Promise<Draft[]> {
  if (compartment?.isPrivate) return privateDrafts.splice(0);
  const drafts = await (await openDatabase()).getAll('drafts');
  return drafts.flatMap(({ container, ...draft }) =>
    container === compartment?.cookieStoreId ? [draft] : [],
  );
}

export function serveStored(): void {
  serve(storedChannel, ['ui'], {
    get: async (_, store, key) => (await openDatabase()).get(store, IDBKeyRange.only(key)),
    getAll: async (sender, store) =>
      store === 'drafts' ? draftsOf(sender) : (await openDatabase()).getAll(store),
  });
}
