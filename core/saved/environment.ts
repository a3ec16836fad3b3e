import * as v from 'valibot';
import { fillText } from '../http/variables';

/** A secret's value is masked on screen, and left out of history and exports unless the user asks. */
export const variableSchema = v.object({
  name: v.string(),
  value: v.string(),
  enabled: v.boolean(),
  secret: v.boolean(),
  description: v.optional(v.string()),
});
export type Variable = v.InferOutput<typeof variableSchema>;

export const environmentSchema = v.object({
  id: v.string(),
  name: v.string(),
  variables: v.array(variableSchema),
});
export type Environment = v.InferOutput<typeof environmentSchema>;

export function createEnvironment(name: string, variables: Variable[] = []): Environment {
  return { id: crypto.randomUUID(), name, variables };
}

/** The values in force. Of two variables with one name, the later wins. */
export function valuesOf(variables: readonly Variable[]): Map<string, string> {
  const inForce = variables.filter(({ enabled, name }) => enabled && name.trim());
  return new Map(inForce.map(({ name, value }) => [name.trim(), value]));
}

export function isVariableName(name: string): boolean {
  return fillText(`{{${name}}}`, new Map([[name, '']])) === '';
}

export function withoutSecretValues(variables: readonly Variable[]): Variable[] {
  return variables.map((variable) => (variable.secret ? { ...variable, value: '' } : variable));
}
