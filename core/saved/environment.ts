import * as v from 'valibot';
import { fillText } from '../http/variables';

/** A secret's value is masked on screen, and left out of history and exports unless the user asks. */
export const variableSchema = v.object({
  name: v.string(),
  value: v.string(),
  enabled: v.boolean(),
  secret: v.boolean(),
  description: v.optional(v.string()),
  /** Scripts get the value as the number, boolean, list or object that it spells. */
  isJson: v.optional(v.boolean()),
});
export type Variable = v.InferOutput<typeof variableSchema>;

export const environmentSchema = v.object({
  id: v.string(),
  name: v.string(),
  variables: v.array(variableSchema),
});
export type Environment = v.InferOutput<typeof environmentSchema>;

/** Postman's globals are kept as an environment that is never the active one, and always in force under the rest. */
export const GLOBALS_ID = 'globals';

export function createGlobals(variables: Variable[]): Environment {
  return { id: GLOBALS_ID, name: 'Globals', variables };
}

export function createEnvironment(name: string, variables: Variable[] = []): Environment {
  return { id: crypto.randomUUID(), name, variables };
}

/** Of two variables with one name, the later wins. */
export function rowsInForce(variables: readonly Variable[]): Map<string, Variable> {
  const inForce = variables.filter(({ enabled, name }) => enabled && name.trim());
  return new Map(inForce.map((variable) => [variable.name.trim(), variable]));
}

export function typedValue({ value, isJson }: Variable): unknown {
  try {
    return isJson ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/** What is filled in for a variable. As in Postman, a list of plain values loses its brackets. */
export function textOf(variable: Variable): string {
  const typed = variable.value.startsWith('[') && typedValue(variable);
  return Array.isArray(typed) && typed.every((item) => Object(item) !== item) ? typed.join() : variable.value;
}

/** The values in force. */
export function valuesOf(variables: readonly Variable[]): Map<string, string> {
  return new Map(Array.from(rowsInForce(variables), ([name, variable]) => [name, textOf(variable)]));
}

export function isVariableName(name: string): boolean {
  return fillText(`{{${name}}}`, new Map([[name, '']])) === '';
}

export function withoutSecretValues(variables: readonly Variable[]): Variable[] {
  return variables.map((variable) => (variable.secret ? { ...variable, value: '' } : variable));
}
