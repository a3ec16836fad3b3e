import * as v from 'valibot';
import { MOST_RECENT_QUERIES, recentQueryChannel } from '../../../core/messages/query';
import { serve } from '../messaging/serve';
import { createRecordStore } from '../storage/record-store';

const ID = 'recent';
const LONGEST_QUERY = 4000;

/** Keeps the recent queries. They can quote a document, so no content script gets them. */
export function startQuery(): void {
  const store = createRecordStore({
    kind: 'recent-queries',
    what: 'The recent queries',
    schema: v.object({ id: v.string(), queries: v.array(v.string()) }),
    upgraders: [],
  });

  serve(recentQueryChannel, ['ui'], {
    list: async () => (await store.getAll())[0]?.queries ?? [],
    async add(_, query) {
      if (query.length > LONGEST_QUERY) return;
      await store.update(ID, (stored) => ({
        id: ID,
        queries: [...new Set([query, ...(stored?.queries ?? [])])].slice(0, MOST_RECENT_QUERIES),
      }));
    },
    clear: () => store.delete(ID),
  });
}
