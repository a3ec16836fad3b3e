import type { Additions, EncodedAdditions } from '../../../core/saved/additions';
import type { Entry } from '../../../core/saved/collection';
import type { EncodedHistoryEntry, HistoryEntry } from '../../../core/saved/history';
import type { Place } from '../../../core/saved/outline';
import type { Client } from '../../../core/messages/channel';
import { libraryChannel, type BlobUrl, type LibraryCalls } from '../../../core/messages/saved';
import { connect, ServiceStopped } from '../../platform/connect';
import { lendBlob } from '../../platform/hand-over';

type Library = Client<LibraryCalls>;
type Lend = (content: Blob) => BlobUrl;

const library = connect(libraryChannel);

const ATTEMPTS = 3;

/**
 * Calls the service worker, and again if it is stopped before it answers. `lend` gives a URL at which the
 * service worker can fetch a blob for as long as the call lasts.
 */
export async function callLibrary<Result>(
  call: (library: Library, lend: Lend) => Promise<Result>,
): Promise<Result> {
  const over = new AbortController();
  const lend: Lend = (content) => lendBlob(content, over.signal);
  try {
    for (let attempt = 1; ; attempt++) {
      try {
        return await call(library, lend);
      } catch (error) {
        if (!(error instanceof ServiceStopped) || attempt === ATTEMPTS) throw error;
      }
    }
  } finally {
    over.abort();
  }
}

export function encodeEntry({ body, ...entry }: HistoryEntry, lend: Lend): EncodedHistoryEntry {
  return { ...entry, body: body && lend(body) };
}

/** Resolves with the revision of the requests that it stored. */
export async function insertEntry(entry: Entry, place: Place = {}): Promise<string> {
  const revision = crypto.randomUUID();
  await callLibrary((library, lend) =>
    library.insert(lend(new Blob([JSON.stringify(entry)])), place, revision),
  );
  return revision;
}

let afterAdding: ((additions: Additions) => void) | undefined;

/** The workbench calls this, to show what an import brought. */
export function onAdded(listener: (additions: Additions) => void): void {
  afterAdding = listener;
}

/** Stores all of it or none. A collection or environment replaces the stored one with the same id. */
export async function addToLibrary(additions: Additions): Promise<void> {
  const { collections = [], environments = [], history = [], records } = additions;
  const entries = history.map((stored) => ({ id: crypto.randomUUID(), ...stored }));
  await callLibrary((library, lend) => {
    const history = entries.map((entry) => encodeEntry(entry, lend));
    const encoded: EncodedAdditions = { collections, environments, history, records };
    return library.add(lend(new Blob([JSON.stringify(encoded)])));
  });
  afterAdding?.(additions);
}
