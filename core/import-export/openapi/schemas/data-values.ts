import type { JsonType } from '../../../schema/schema';
import type { Values } from '../../../schema/values';
import { entriesOf, ExactNumber, isDataObject } from '../../reading/exact-data';

function typeOf(value: unknown): JsonType {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number' || value instanceof ExactNumber) return 'number';
  if (Array.isArray(value)) return 'array';
  return isDataObject(value) ? 'object' : 'null';
}

/** Lets the validator read what a JSON or YAML file holds. */
export const DATA_VALUES: Values<unknown> = {
  typeOf,
  text: String,
  items: (value) => listOf(value),
  members: (value) => new Map(isDataObject(value) ? entriesOf(value) : []),
};

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** YAML turns `version: 1.0` and `name: 404` into numbers, where text is meant. */
export const textOf = (value: unknown): string =>
  ['string', 'number', 'boolean'].includes(typeOf(value)) ? String(value) : '';
