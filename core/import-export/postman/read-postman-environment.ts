import * as v from 'valibot';
import type { Additions } from '../../saved/additions';
import { createEnvironment, createGlobals, type Variable } from '../../saved/environment';
import { checkShape, memberOf } from '../reading/check-shape';
import type { ImportSource } from '../reading/import-format';
import type { Report } from '../reading/report';
import { textSchema, variableSchema, type PostmanVariable } from './postman-schema';
import { unwrapEnvironment } from './recognise-postman';

const environmentSchema = v.object({ name: textSchema, values: v.array(variableSchema) });

export function readPostmanVariables(rows: readonly PostmanVariable[]): Variable[] {
  return rows.map(({ key, id, value, type, enabled, disabled, secret, description, isJson }) => ({
    name: key || id,
    value,
    enabled: enabled !== false && !disabled,
    secret: secret ?? type === 'secret',
    ...(description && { description }),
    ...(((isJson && type !== 'string') || type === 'number' || type === 'boolean') && { isJson: true }),
  }));
}

export function readPostmanEnvironment(
  { data: json }: Pick<ImportSource, 'data'>,
  report: Report,
): Additions {
  const { name, values } = checkShape(
    environmentSchema,
    unwrapEnvironment(json),
    memberOf(json, 'environment') ? ['environment'] : [],
  );
  const areGlobals = Array.isArray(json) || memberOf(json, '_postman_variable_scope') === 'globals';
  if (areGlobals) report.add('Globals are in force in every collection, under any environment.');
  const variables = readPostmanVariables(values);
  return {
    environments: [areGlobals ? createGlobals(variables) : createEnvironment(name || 'Imported', variables)],
  };
}
