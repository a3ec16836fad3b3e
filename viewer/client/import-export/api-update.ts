import type { UpdatePlan } from '../../../core/import-export/openapi/update/plan-update';
import type { Additions } from '../../../core/saved/additions';
import type { Outline } from '../../../core/saved/outline';
import { API_BASELINE, API_SCHEMAS } from '../../../core/saved/stored-api';
import { beginReading, readEntry, storedOutline } from '../saved/read-library';

/** The collections that an import may be a new version of: those of its title or its URL, and the one that was asked for. */
export async function findEarlierImports({ collections }: Additions, askedId?: string): Promise<Outline> {
  const api = collections?.[0]?.api;
  if (!api) return [];
  await storedOutline.refresh();
  const outline = storedOutline.current.value ?? [];
  const asked = outline.filter(({ id }) => id === askedId);
  return asked.length > 0
    ? asked
    : outline.filter((one) => one.api?.title === api.title || (api.url && one.api?.url === api.url));
}

/** Reads the collection as it is now, so call it again just before storing. */
export async function planUpdateOf(
  collectionId: string,
  { records: newRecords = [] }: Additions,
): Promise<UpdatePlan> {
  const { planUpdate } = await import('../../../core/import-export/openapi/update/plan-update');
  const collection = await readEntry(collectionId);
  if (collection.kind !== 'collection') throw new Error('That collection no longer exists.');
  const reading = await beginReading();
  const [environments, ...records] = await Promise.all([
    reading.objectStore('environments').getAll(),
    ...[API_BASELINE, API_SCHEMAS].map(({ kind }) =>
      reading.objectStore('records').get([kind, collection.api?.id ?? '']),
    ),
  ]);
  return planUpdate(
    { collection, environments, records: records.filter((record) => record !== undefined) },
    newRecords,
  );
}
