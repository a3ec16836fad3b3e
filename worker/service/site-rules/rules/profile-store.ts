import { formatBytes } from '../../../../core/format-quantity';
import { profileSchema, type Profile } from '../../../../core/rules/profile';
import { createRecordStore } from '../../storage/record-store';

/** All rules travel to the workbench in one message, and the browser carries at most 64 MiB. */
const MAX_RULES_BYTES = 50_000_000;

export const profileStore = createRecordStore<Profile>({
  kind: 'site-rules-profile',
  what: 'The site rules',
  schema: profileSchema,
  upgraders: [],
});

/** By name: the order of the list, which is also the order of precedence. */
export async function readProfiles(): Promise<Profile[]> {
  const profiles = await profileStore.getAll();
  return profiles.sort((one, other) => one.name.localeCompare(other.name, undefined, { numeric: true }));
}

/** Throws unless these rules fit beside the stored ones, in place of any with the same id. */
export async function checkRoomFor(rules: Profile['rules']): Promise<void> {
  const ids = new Set(rules.map(({ id }) => id));
  const others = (await profileStore.getAll())
    .flatMap((profile) => profile.rules)
    .filter(({ id }) => !ids.has(id));
  if (new Blob([JSON.stringify([...others, ...rules])]).size > MAX_RULES_BYTES)
    throw new Error(`Site rules can hold ${formatBytes(MAX_RULES_BYTES)} in all. Delete a large mock first.`);
}
