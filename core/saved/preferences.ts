import * as v from 'valibot';

export const preferencesSchema = v.object({
  activeEnvironmentId: v.nullable(v.string()),
  keepHistory: v.boolean(),
  keepSecretsInHistory: v.boolean(),
});
export type Preferences = v.InferOutput<typeof preferencesSchema>;

export const DEFAULT_PREFERENCES: Preferences = {
  activeEnvironmentId: null,
  keepHistory: true,
  keepSecretsInHistory: false,
};
