// Apart from the readers, which load only for a file that these accept.
import { memberOf } from '../reading/check-shape';

/** Postman's API wraps what its app exports in `collection`. */
export const unwrapCollection = (json: unknown): unknown => memberOf(json, 'collection') ?? json;

/** Postman's API wraps what its app exports in `environment`. Its old app exported globals as a bare list. */
export const unwrapEnvironment = (json: unknown): unknown =>
  Array.isArray(json) ? { values: json } : (memberOf(json, 'environment') ?? json);

export const isVersion1 = (json: unknown): boolean =>
  ['requests', 'order'].every((name) => Array.isArray(memberOf(json, name)));

export function isPostmanCollection(json: unknown): boolean {
  const info = memberOf(unwrapCollection(json), 'info');
  const isLabelled = /postman/.test(String(memberOf(info, 'schema')));
  const items = memberOf(unwrapCollection(json), 'item');
  // newman also runs a bare list of items.
  const hasItems = info
    ? items !== undefined
    : ['request', 'item'].some((name) => memberOf(memberOf(items, '0'), name));
  return isLabelled || hasItems || isVersion1(json);
}

export function isPostmanEnvironment(json: unknown): boolean {
  const values = memberOf(unwrapEnvironment(json), 'values');
  return (
    memberOf(json, '_postman_variable_scope') !== undefined ||
    memberOf(memberOf(values, '0'), 'key') !== undefined
  );
}
