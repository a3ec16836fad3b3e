// Gets the files that `$ref`s name, once the user has asked for that.
import { describeError } from '../../../core/describe-error';
import type { Imported } from '../../../core/import-export/import-file';
import { createPathFinder, isWebAddress } from '../../../core/import-export/reading/linked-files';
import type { ImportOrder } from '../../../core/messages/jobs';
import { fetchFile } from './fetch-file';
import { readInWorker } from './read-in-worker';

/** Gives the file at an address, or nothing if the user's leave does not reach it. */
export type LinkSource = (address: string, cancelled: AbortSignal) => Promise<Blob> | undefined;

export interface Followed {
  order: ImportOrder;
  imported: Imported;
  /** Why a file could not be had, by its address. */
  failures: ReadonlyMap<string, string>;
}

const AT_ONCE = 6;
/** A server can make up new references for ever. */
const MOST_ROUNDS = 30;
const MOST_FILES = 5000;

const originOf = (address: string): string | undefined =>
  isWebAddress(address) ? URL.parse(address)?.origin : undefined;

/** Reaches only the sites of the addresses that were listed. Only the description's own site gets the browser's cookies. */
export function fromWeb(listed: readonly string[], ownUrl = ''): LinkSource {
  const allowed = new Set(listed.map(originOf));
  return (address, cancelled) => {
    const origin = originOf(address);
    if (!origin || !allowed.has(origin)) return undefined;
    return fetchFile(address, origin === originOf(ownUrl), cancelled).then(({ file }) => file);
  };
}

export function fromFiles(files: readonly File[], fileName: string): LinkSource {
  const byPath = new Map(files.map((file) => [file.webkitRelativePath || file.name, file]));
  const find = createPathFinder([...byPath.keys()], fileName);
  return (address) => {
    const file = byPath.get(find(address) ?? '');
    return file && Promise.resolve(file);
  };
}

/** Reads again with the files that `source` has, and with those that they name in turn. */
export async function followLinks(
  from: Followed,
  source: LinkSource,
  cancelled: AbortSignal,
): Promise<Followed> {
  const linked = new Map(from.order.linked);
  const order = { ...from.order, linked };
  const failures = new Map<string, string>();
  let { imported } = from;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = linked.size;
    const waiting = imported.unfollowed
      .filter((address) => !failures.has(address))
      .slice(0, Math.max(0, MOST_FILES - before));
    const work = async (): Promise<void> => {
      for (let address; !cancelled.aborted && (address = waiting.shift());) {
        try {
          const file = await source(address, cancelled);
          if (file) linked.set(address, file);
        } catch (error) {
          failures.set(address, describeError(error));
        }
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    cancelled.throwIfAborted();
    if (linked.size === before) break;
    imported = await readInWorker(order, cancelled);
  }
  return { order, imported, failures };
}
