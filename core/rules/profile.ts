import * as v from 'valibot';
import { requestSchema } from '../http/request';

const headerChangeSchema = v.object({
  of: v.picklist(['request', 'response']),
  operation: v.picklist(['set', 'remove']),
  name: v.string(),
  /** May hold `{{variables}}`. */
  value: v.string(),
});
export type HeaderChange = v.InferOutput<typeof headerChangeSchema>;

/** `value` is JSON text, and goes into the body as written. */
const bodyValueSchema = v.object({ path: v.string(), value: v.string() });
export type BodyValue = v.InferOutput<typeof bodyValueSchema>;

const actionSchema = v.variant('kind', [
  v.object({ kind: v.literal('headers'), changes: v.array(headerChangeSchema), pageLoads: v.boolean() }),
  v.object({ kind: v.literal('cors') }),
  v.object({
    kind: v.literal('body'),
    mode: v.picklist(['set', 'replace']),
    values: v.array(bodyValueSchema),
    text: v.string(),
  }),
  v.object({
    kind: v.literal('mock'),
    status: v.number(),
    headers: requestSchema.entries.headers,
    body: v.string(),
  }),
  v.object({ kind: v.literal('redirect'), to: v.string() }),
  v.object({ kind: v.literal('block') }),
  v.object({ kind: v.literal('delay'), milliseconds: v.number() }),
]);
export type Action = v.InferOutput<typeof actionSchema>;
export type RuleKind = Action['kind'];
export type ActionOf<Kind extends RuleKind> = Extract<Action, { kind: Kind }>;

const ruleSchema = v.object({
  id: v.string(),
  enabled: v.boolean(),
  /** The apps whose calls it acts on, each exactly as `location.origin` gives it. */
  origins: v.array(v.string()),
  pattern: v.string(),
  /** In upper case. None means every method. */
  methods: v.array(v.string()),
  action: actionSchema,
});
export type Rule = v.InferOutput<typeof ruleSchema>;

/** The shape only: `findRuleFault` says whether a rule makes sense. */
export const profileSchema = v.object({
  id: v.string(),
  name: v.string(),
  enabled: v.boolean(),
  rules: v.array(ruleSchema),
});
export type Profile = v.InferOutput<typeof profileSchema>;
