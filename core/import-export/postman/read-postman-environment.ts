import * as v from 'valibot';
import { fillText } from '../../http/variables';
import { createEnvironment, type Variable } from '../../saved/environment';
import { checkShape, memberOf } from '../reading/check-shape';
import type { ImportFormat } from '../reading/import-format';
import type { Notes } from '../reading/notes';
import { textSchema, variableSchema, type PostmanVariable } from './postman-schema';

const environmentSchema = v.object({ name: textSchema, values: v.array(variableSchema) });

export function readPostmanVariables(rows: readonly PostmanVariable[], notes: Notes): Variable[] {
  return rows.map(({ key, id, value, type, enabled, disabled, secret }) => {
    const name = key || id;
    if (name && fillText(`{{${name}}}`, new Map([[name.trim(), '']])) !== '') {
      notes.add(`{{${name}}} cannot be filled in. Rename it with letters, digits, spaces and _ . $ - only.`);
    }
    return { name, value, enabled: enabled !== false && !disabled, secret: secret ?? type === 'secret' };
  });
}

/** Postman's API wraps what its app exports in `environment`. */
const unwrap = (json: unknown): unknown => memberOf(json, 'environment') ?? json;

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
      unwrap(json) === json ? [] : ['environment'],
    );
    const areGlobals = memberOf(json, '_postman_variable_scope') === 'globals';
    if (areGlobals)
      report.add('Globals become an environment, and are in force only while it is the active one.');
    const variables = readPostmanVariables(values, report);
    return { environments: [createEnvironment(name || (areGlobals ? 'Globals' : 'Imported'), variables)] };
  },
};
