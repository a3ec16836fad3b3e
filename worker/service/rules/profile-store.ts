import { profileSchema, type Profile } from '../../../core/rules/profile';
import { createRecordStore } from '../storage/record-store';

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
