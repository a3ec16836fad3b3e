import * as v from 'valibot';
import { createEnvironment, createGlobals, type Variable } from '../../saved/environment';
import { checkShape, memberOf } from '../reading/check-shape';
import type { ImportFormat } from '../reading/import-format';
import { textSchema, variableSchema, type PostmanVariable } from './postman-schema';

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

/** Postman's API wraps what its app exports in `environment`. Its old app exported globals as a bare list. */
const unwrap = (json: unknown): unknown =>
  Array.isArray(json) ? { values: json } : (memberOf(json, 'environment') ?? json);

export const postmanEnvironmentFormat: ImportFormat = {
  name: 'a Postman environment',
  matches(json) {
    const values = memberOf(unwrap(json), 'values');
    return (
      memberOf(json, '_postman_variable_scope') !== undefined ||
      memberOf(memberOf(values, '0'), 'key') !== undefined
    );
  },
  read(json, report) {
    const { name, values } = checkShape(
      environmentSchema,
      unwrap(json),
      memberOf(json, 'environment') ? ['environment'] : [],
    );
    const areGlobals = Array.isArray(json) || memberOf(json, '_postman_variable_scope') === 'globals';
    if (areGlobals) report.add('Globals are in force in every collection, under any environment.');
    const variables = readPostmanVariables(values);
    return {
      environments: [
        areGlobals ? createGlobals(variables) : createEnvironment(name || 'Imported', variables),
      ],
    };
  },
};
