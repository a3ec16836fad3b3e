// Swagger 2.0's parts in the shape of OpenAPI 3, so that one reader serves both.
import { dataObject, entriesOf, isDataObject, type DataObject } from '../reading/exact-data';
import type { Description } from './description';
import { listOf, textOf } from './schemas/data-values';

const STYLES = new Map([
  ['ssv', 'spaceDelimited'],
  ['tsv', 'tabDelimited'],
  ['pipes', 'pipeDelimited'],
]);
const FLOWS = new Map([
  ['accessCode', 'authorizationCode'],
  ['application', 'clientCredentials'],
]);
const MULTIPART = 'multipart/form-data';

/** A parameter is its own schema. */
function upgradeParameter(parameter: DataObject): DataObject {
  const { name, required, description, collectionFormat: format } = parameter;
  const style = STYLES.get(textOf(format));
  return {
    name,
    in: parameter.in,
    required,
    description,
    style,
    explode: format === 'multi',
    schema: parameter.schema ?? parameter,
    example: parameter['x-example'],
  };
}

function formBody(fields: DataObject[], consumes: string[]): DataObject {
  const isMultipart =
    fields.some(({ type }) => type === 'file') ||
    consumes.find((type) => /form/.test(type))?.startsWith(MULTIPART);
  const schema = {
    type: 'object',
    properties: dataObject(fields.map((field) => [textOf(field.name), field])),
    required: fields.filter(({ required }) => required === true).map(({ name }) => name),
  };
  const encoding = dataObject(fields.map((field) => [textOf(field.name), upgradeParameter(field)]));
  return {
    content: { [isMultipart ? MULTIPART : 'application/x-www-form-urlencoded']: { schema, encoding } },
  };
}

function upgradeResponse({ description, schema, examples }: DataObject, produces: string[]): DataObject {
  const written = new Map(isDataObject(examples) ? entriesOf(examples) : []);
  const types = new Set([...(schema ? produces : []), ...written.keys()]);
  return {
    description,
    content: dataObject([...types].map((type) => [type, { schema, example: written.get(type) }])),
  };
}

/** `parameters` are those of the operation and of its path. */
export function upgradeOperation(
  { root, references }: Description,
  operation: DataObject,
  parameters: DataObject[],
): DataObject {
  const typesUnder = (key: string): string[] => {
    const types = listOf(operation[key] ?? root[key]).map(textOf);
    return types.length > 0 ? types : ['application/json'];
  };
  const body = parameters.find((parameter) => parameter.in === 'body');
  const fields = parameters.filter((parameter) => parameter.in === 'formData');
  const content =
    body &&
    dataObject(
      typesUnder('consumes').map((type) => [type, { schema: body.schema, example: body['x-example'] }]),
    );
  const responses = references.members(operation.responses);
  return {
    ...operation,
    parameters: parameters.filter((one) => one.in !== 'body' && one.in !== 'formData').map(upgradeParameter),
    requestBody:
      fields.length > 0
        ? formBody(fields, typesUnder('consumes'))
        : body && { description: body.description, content },
    responses: dataObject(
      responses.map(([status, response]) => [status, upgradeResponse(response, typesUnder('produces'))]),
    ),
  };
}

/** What is missing comes from the description's own address. HTTPS goes first. */
export function upgradeServers(
  { host, basePath, schemes }: DataObject,
  url: string | undefined,
): DataObject[] {
  const own = url ? new URL(url) : undefined;
  const path = textOf(basePath).replace(/^\/?/, '/');
  const authority = textOf(host).replace(/^\w+:\/\/|\/+$/g, '');
  if (!authority) return [{ url: path }];
  const listed = listOf(schemes)
    .map(textOf)
    .sort((a, b) => Number(b === 'https') - Number(a === 'https'));
  return (listed.length > 0 ? listed : [own?.protocol.slice(0, -1) ?? 'https']).map((scheme) => ({
    url: `${scheme}://${authority}${path}`,
  }));
}

export function upgradeScheme(scheme: DataObject): DataObject {
  if (scheme.type === 'basic') return { type: 'http', scheme: 'basic' };
  const flow = textOf(scheme.flow);
  return { ...scheme, flows: dataObject([[FLOWS.get(flow) ?? flow, scheme]]) };
}
