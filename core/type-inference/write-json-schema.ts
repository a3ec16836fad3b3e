import { isRequired, scalarsOf, type Shape } from './shape';

const DIALECT = 'https://json-schema.org/draft/2020-12/schema';

/** A keyword that is `undefined` is left out when the schema is written. */
function schemaOf(shape: Shape): object {
  const { items, object } = shape;
  const types = [...(object ? ['object'] : []), ...(items ? ['array'] : []), ...scalarsOf(shape)];
  if (shape.isAnything || types.length === 0) return {};
  const fields = [...(object?.fields ?? [])];
  const required = fields.filter(([, field]) => object && isRequired(field, object)).map(([key]) => key);
  return {
    type: types.length === 1 ? types[0] : types,
    properties: fields[0] && Object.fromEntries(fields.map(([key, field]) => [key, schemaOf(field.shape)])),
    required: required.length > 0 ? required : undefined,
    additionalProperties: object?.values && schemaOf(object.values),
    items: items && schemaOf(items),
  };
}

export function writeJsonSchema(shape: Shape, indent: string): string {
  return `${JSON.stringify({ $schema: DIALECT, ...schemaOf(shape) }, null, indent)}\n`;
}
