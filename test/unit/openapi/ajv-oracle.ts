import Ajv2020 from 'ajv/dist/2020';
import addFormats from 'ajv-formats';

/** What Swagger 2.0 and OpenAPI 3.0 spell otherwise than JSON Schema, or in a way that ajv refuses. */
function modernise(value, key = '') {
  if (Array.isArray(value)) return value.map((item) => modernise(item));
  if (typeof value !== 'object' || !value || ['enum', 'const'].includes(key)) return value;
  const isSchema = key !== 'properties';
  const entries = Object.entries(value).filter(
    ([name]) => !isSchema || !/^(?:examples?|default|id|x-.*)$/.test(name),
  );
  const copy = Object.fromEntries(
    entries.map(([name, member]) => [name, modernise(member, isSchema ? name : '')]),
  );
  if (!isSchema) return copy;
  for (const bound of ['Minimum', 'Maximum'])
    if (typeof copy[`exclusive${bound}`] === 'boolean') {
      if (copy[`exclusive${bound}`]) copy[`exclusive${bound}`] = copy[bound.toLowerCase()];
      else delete copy[`exclusive${bound}`];
    }
  if (typeof copy.required === 'boolean') delete copy.required;
  if (!copy.type) delete copy.nullable;
  return copy;
}

/** Gives ajv's errors for a body against the schema at a path in a description. */
export function createOracle(description) {
  const ajv = addFormats(
    new Ajv2020({
      strict: false,
      validateSchema: false,
      logger: false,
      unicodeRegExp: false,
      allErrors: true,
    }),
  );
  ajv.addSchema(modernise(description), 'api');
  return (path, value) => {
    const pointer = path.map((step) =>
      encodeURIComponent(String(step).replaceAll('~', '~0').replaceAll('/', '~1')),
    );
    const validate = ajv.getSchema(`api#/${pointer.join('/')}`);
    return validate(value)
      ? []
      : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
  };
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** Each operation's key, and its JSON body's media type with the path of its schema, read apart from the importer. */
export function operationsOf(description) {
  const at = (path) => path.reduce((value, step) => value?.[step], description);
  const follow = (path) => {
    const target = at(path)?.$ref;
    return target
      ? follow(
          decodeURIComponent(target)
            .split('/')
            .slice(1)
            .map((step) => step.replaceAll('~1', '/')),
        )
      : path;
  };
  return ['paths', 'webhooks'].flatMap((group) =>
    Object.keys(description[group] ?? {}).flatMap((path) => {
      const item = follow([group, path]);
      return METHODS.filter((method) => at(item)[method]).map((method) => {
        const own = [...item, method];
        const content = [...follow([...own, 'requestBody']), 'content'];
        const parameters = (at(own).parameters ?? []).map((_, position) =>
          follow([...own, 'parameters', position]),
        );
        const type = at(content)?.['application/json']
          ? 'application/json'
          : Object.keys(at(content) ?? {}).find((name) => /json/.test(name));
        const holder = parameters.find((one) => at(one).in === 'body') ?? [...content, type];
        const { schema, example, examples } = at(holder) ?? {};
        return {
          key: `${method.toUpperCase()} ${path}`,
          schemaPath: schema && [...holder, 'schema'],
          hasExample: example !== undefined || examples !== undefined,
        };
      });
    }),
  );
}
