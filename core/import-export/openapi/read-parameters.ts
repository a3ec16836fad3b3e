import type { Field, FieldDescription, Header } from '../../http/request';
import { isJsonMediaType, type Schema } from '../../schema/schema';
import { writeExactJson, type DataObject } from '../reading/exact-data';
import type { Notes } from '../reading/notes';
import type { Description } from './description';
import type { CollectionVariables } from './read-security';
import { listOf, textOf } from './schemas/data-values';
import { asWritten, encodeFully, PairList, plainText, serializePairs, serializeText } from './serialize';

export interface Parameters {
  /** With `:name` or `{{name}}` for each of its parameters. */
  path: string;
  pathVariables: Header[];
  query: PairList;
  headers: Field[];
  descriptions: FieldDescription[];
}

interface Parameter {
  name: string;
  value: unknown;
  /** What decides how the value is written. */
  rules: DataObject;
  about: string;
}

const SHOWN_CHOICES = 30;

/** A field's description, and the values that it may have. */
export function describeField(description: Description, given: unknown, schemas: Schema[]): string {
  const items = description.sampler.partsOf(...schemas).flatMap((part) => part.items ?? []);
  const choices = listOf(description.written([...schemas, ...items], 'enum'));
  const listed = choices.slice(0, SHOWN_CHOICES).map((choice) => `\`${plainText(choice)}\``);
  const text = textOf(given ?? description.written(schemas, 'description')).trim();
  const more = choices.length > SHOWN_CHOICES ? ', …' : '.';
  return [text, listed.length > 0 && `One of ${listed.join(', ')}${more}`].filter(Boolean).join('\n\n');
}

function readParameter(description: Description, written: DataObject): Parameter {
  const [type, media] = description.references.members(written.content)[0] ?? [];
  const schema = description.schemas.compile((media ?? written).schema);
  const [example] = [written, media ?? {}].flatMap((holder) => description.examplesOf(holder));
  const value = example ? example.value : description.sampler.sample(schema);
  const about = describeField(description, written.description, [schema]);
  const name = textOf(written.name);
  if (type === undefined) return { name, value, rules: written, about };
  return {
    name,
    value: isJsonMediaType(type) ? writeExactJson(value, '') : plainText(value),
    rules: {},
    about,
  };
}

/** A path variable must begin its segment and end it, or be followed by a dot. Others go into the collection. */
function fillPath(
  template: string,
  given: Map<string, Parameter>,
  variables: CollectionVariables,
): Pick<Parameters, 'path' | 'pathVariables'> {
  const pathVariables = new Map<string, string>();
  const path = template.replace(/\{([^{}]+)\}/g, (whole, written: string, at: number) => {
    const parameter = given.get(written) ?? given.get(written.replace(/^[+.;]|[*+]$/g, ''));
    const value = parameter
      ? serializeText(parameter.name, parameter.value, parameter.rules, encodeFully)
      : '';
    const name = written.replace(/[^\p{L}\p{N}_-]/gu, '_');
    const isOwnSegment = template[at - 1] === '/' && /^[/.?]?$/.test(template.charAt(at + whole.length));
    if (!isOwnSegment || template.slice(0, at).includes('?')) return variables.plain(name, value);
    pathVariables.set(name, value);
    return `:${name}`;
  });
  return { path, pathVariables: Array.from(pathVariables, ([name, value]) => ({ name, value })) };
}

/** Required parameters are on, and the others off. */
export function readParameters(
  description: Description,
  template: string,
  parameters: DataObject[],
  variables: CollectionVariables,
  notes: Notes,
): Parameters {
  const inPath = new Map<string, Parameter>();
  const query = new PairList();
  const headers: Field[] = [];
  const descriptions: FieldDescription[] = [];
  for (const written of parameters) {
    const parameter = readParameter(description, written);
    const { name, value, rules, about } = parameter;
    const enabled = written.required === true;
    const place = written.in === 'cookie' ? 'header' : written.in;
    if (!name || (place !== 'path' && place !== 'query' && place !== 'header')) {
      notes.add('A parameter without a name or a known place is left out.');
      continue;
    }
    if (about) descriptions.push({ place, name, text: about });
    if (place === 'path') inPath.set(name, parameter);
    else if (place === 'query') query.add(name, serializePairs(name, value, rules), enabled);
    else if (written.in === 'cookie') {
      const cookies = serializePairs(name, value, rules).map((pair) => pair.join('='));
      headers.push({ name: 'Cookie', value: cookies.join('; '), enabled });
    } else headers.push({ name, value: serializeText(name, value, rules, asWritten), enabled });
  }
  // Some descriptions tell two operations on one path apart by a fragment.
  return { ...fillPath(template.replace(/#.*/s, ''), inPath, variables), query, headers, descriptions };
}
