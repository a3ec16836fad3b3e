import { defaultContentType } from '../../http/encode-body';
import { VARIABLE } from '../../http/fill-text';
import type { Body, FieldDescription, Part } from '../../http/request';
import { findFault, reformat } from '../../json/text';
import { isJsonMediaType, type Schema } from '../../schema/schema';
import { schemasOfMember } from '../../schema/validator';
import { entriesOf, isDataObject, writeExactJson, type DataObject } from '../reading/exact-data';
import type { Notes } from '../reading/notes';
import type { Description, WrittenExample } from './description';
import { describeField } from './read-parameters';
import { textOf } from './schemas/data-values';
import { asWritten, PairList, plainText, serializePairs } from './serialize';
import { writeXml } from './write-xml';

export interface ReadBody {
  body: Body;
  /** Only if the body would not get it by itself. */
  contentType?: string;
  descriptions: FieldDescription[];
  /** The examples that did not become the body, as text. */
  others: { name: string; text: string }[];
}

interface FormField {
  name: string;
  value: unknown;
  enabled: boolean;
  isFile: boolean;
  encoding: DataObject;
}

const isXml = (type: string): boolean => /[/+]xml\b/i.test(type);
const isForm = (type: string): boolean => /x-www-form-urlencoded/i.test(type);
const isMultipart = (type: string): boolean => /^multipart\//i.test(type);
const PREFERRED = [
  (type: string) => /^application\/json/i.test(type),
  isJsonMediaType,
  isForm,
  isMultipart,
  isXml,
  () => true,
];

/** Of several media types, the one that is easiest to edit. */
export function preferredOf<Media>(content: [string, Media][]): [string, Media] | undefined {
  return PREFERRED.map((test) => content.find(([type]) => test(type))).find(Boolean);
}

/** An example as the text that would be sent. Authors often write a JSON example as a string of JSON. */
export function writeMedia(description: Description, type: string, schema: Schema, value: unknown): string {
  if (isXml(type) && typeof value !== 'string') return writeXml(description, schema, value);
  if (typeof value !== 'string') return writeExactJson(value);
  if (!isJsonMediaType(type)) return value;
  const wantsString = description.sampler.partsOf(schema).some(({ types }) => types?.includes('string'));
  return !wantsString && /^\s*[[{]/.test(value) && !findFault(value)
    ? reformat(value, '  ')
    : writeExactJson(value);
}

function isBinary(description: Description, schemas: Schema[]): boolean {
  const parts = description.sampler.partsOf(...schemas);
  const own = [...schemas, ...parts.flatMap(({ items }) => items ?? [])];
  const isRaw = description.written(own, 'contentMediaType') && !description.written(own, 'contentEncoding');
  return Boolean(isRaw) || description.sampler.partsOf(...own).some(({ format }) => format === 'binary');
}

/** The members of the example are on. Without one, so are the required members, or all if OpenAPI 3 requires none. */
function formFields(
  description: Description,
  media: DataObject,
  schema: Schema,
  value: unknown,
  isExample: boolean,
): FormField[] {
  const { sampler, references } = description;
  const given = new Map(isDataObject(value) ? entriesOf(value) : []);
  const parts = sampler.partsOf(schema);
  const required = new Set(parts.flatMap((part) => part.required ?? []));
  const declared = parts.flatMap(({ properties = [] }) => properties.map(([name]) => name));
  const isAllOn = isExample || (required.size === 0 && !description.isSwagger);
  const encodings = new Map(references.members(media.encoding, true));
  return [...new Set([...declared, ...given.keys()])].flatMap((name) => {
    const schemas = parts.flatMap((part) => schemasOfMember(part, name));
    if (!given.has(name) && sampler.partsOf(...schemas).some(({ readOnly }) => readOnly)) return [];
    return {
      name,
      value: given.has(name) ? given.get(name) : sampler.sample({ allOf: schemas }),
      enabled: required.has(name) || (isAllOn && given.has(name)),
      isFile: isBinary(description, schemas),
      encoding: encodings.get(name) ?? {},
    };
  });
}

const hasStyle = ({ style, explode, allowReserved }: DataObject): boolean =>
  (style ?? explode ?? allowReserved) !== undefined;

function formBody(fields: FormField[]): Body {
  const pairs = new PairList();
  for (const { name, value, enabled, encoding } of fields) {
    const isJson =
      !hasStyle(encoding) && (isDataObject(value) || isJsonMediaType(textOf(encoding.contentType)));
    pairs.add(name, serializePairs(name, isJson ? plainText(value) : value, encoding), enabled);
  }
  return { kind: 'form', text: pairs.text, disabled: pairs.disabled };
}

function partsOf({ name, value, enabled, isFile, encoding }: FormField, notes: Notes): Part[] {
  const type = /^[^,*]+(?=,|$)/.exec(textOf(encoding.contentType))?.[0];
  if (isFile) {
    notes.add('A file field is off until you choose its file and switch the row on.');
    return [{ name, value: '', enabled: false, file: { fileName: '', type: type ?? '', base64: '' } }];
  }
  if (hasStyle(encoding))
    return serializePairs(name, value, encoding, asWritten).map(([key, text]) => ({
      name: key,
      value: text,
      enabled,
    }));
  return (type && isJsonMediaType(type) ? [value] : [value].flat()).map((item) => ({
    name,
    value: plainText(item),
    enabled,
    type: type ?? (isDataObject(item) ? 'application/json' : undefined),
  }));
}

function bodyOf(
  description: Description,
  [type, media]: [string, DataObject],
  example: WrittenExample | undefined,
  notes: Notes,
): Body {
  const schema = description.schemas.compile(media.schema);
  const isFields = isForm(type) || isMultipart(type);
  const isText = isJsonMediaType(type) || isXml(type) || /^text\//i.test(type);
  if (
    !isFields &&
    !example &&
    !isJsonMediaType(type) &&
    (isBinary(description, [schema]) || (!isText && !media.schema))
  ) {
    notes.add('The body is a file. Choose it under Body.');
    return { kind: 'file' };
  }
  const hasSchema = Object.keys(schema).length > 0;
  const blank = isJsonMediaType(type) || isFields ? {} : '';
  const made = example ? example.value : hasSchema ? description.sampler.sample(schema) : blank;
  if (made === undefined)
    notes.add('No value was found that passes the schema of the body. Fill it in yourself.');
  const value = made === undefined ? blank : made;
  if (isForm(type) && typeof value === 'string' && example)
    return { kind: 'form', text: value, disabled: [] };
  if (isFields) {
    const fields = formFields(description, media, schema, value, Boolean(example));
    return isForm(type)
      ? formBody(fields)
      : { kind: 'multipart', parts: fields.flatMap((field) => partsOf(field, notes)) };
  }
  const text = writeMedia(description, type, schema, value);
  // As an escape, the brace means the same to the server, and begins no variable here.
  if (isJsonMediaType(type) || (!isText && typeof value !== 'string'))
    return { kind: 'json', text: text.replace(/\{(?=\{)/g, '\\u007b') };
  if (text.match(VARIABLE)) notes.add('The body has {{braces}}, which are filled as a variable.');
  return { kind: 'text', text, language: isXml(type) ? 'xml' : undefined };
}

/** From the first example, else from the schema. */
export function readBody(
  description: Description,
  requestBody: DataObject | undefined,
  notes: Notes,
): ReadBody {
  const chosen = preferredOf(description.references.members(requestBody?.content, true));
  if (!chosen) return { body: { kind: 'none' }, descriptions: [], others: [] };
  const [type, media] = chosen;
  const [example, ...others] = description.examplesOf(media);
  const body = bodyOf(description, chosen, example, notes);
  const schema = description.schemas.compile(media.schema);
  const descriptions = description.sampler
    .partsOf(schema)
    .flatMap(({ properties = [] }) => properties)
    .map(([name, member]): FieldDescription => ({
      place: 'body',
      name,
      text: describeField(description, undefined, [member]),
    }));
  return {
    body,
    contentType: type.includes('*') || type === defaultContentType(body) ? undefined : type,
    descriptions: descriptions.filter(({ text }) => text),
    others: others.map(({ name, value }) => ({ name, text: writeMedia(description, type, schema, value) })),
  };
}
