import { statusReason } from '../../http/status-reason';
import type { Example } from '../../saved/example';
import { isJsonMediaType, type Named, type ResponseSchemas, type Schema } from '../../schema/schema';
import type { DataObject } from '../reading/exact-data';
import type { Description } from './description';
import { preferredOf, writeMedia } from './read-body';
import { listOf, textOf } from './schemas/data-values';

export interface Responses {
  schemas: ResponseSchemas;
  examples: Example[];
  /** A Markdown list of the statuses and what they mean. */
  about: string;
  /** The media type to ask for. */
  accept?: string;
}

const essenceOf = (type: string): string => type.replace(/;.*/s, '').trim();

function examplesOf(description: Description, code: string, [type, media]: [string, DataObject]): Example[] {
  const schema = description.schemas.compile(media.schema);
  const own = description.examplesOf(media);
  const ofSchema = [
    description.written([schema], 'example') ?? listOf(description.written([schema], 'examples'))[0],
  ];
  const all =
    own.length > 0 ? own : ofSchema.flatMap((value) => (value === undefined ? [] : { name: '', value }));
  const status = Number(code.replace(/x/gi, '0')) || 0;
  const contentType = type.includes('*') ? 'application/json' : type;
  return all.map(({ name, value }) => ({
    name: name && name !== 'default' ? name : statusReason(status) || 'Default',
    status,
    reason: statusReason(status),
    headers: [{ name: 'Content-Type', value: contentType }],
    body: writeMedia(description, contentType, schema, value),
  }));
}

export function readResponses(description: Description, written: unknown): Responses {
  const responses = description.references.members(written).map(([code, response]) => ({
    code,
    about: textOf(response.description).trim(),
    content: description.references.members(response.content, true),
  }));
  const schemaOf = (type: string, media: DataObject): Schema =>
    isJsonMediaType(type) || type.includes('*') ? description.schemas.compile(media.schema) : {};
  const successes = responses.filter(({ code }) => code.startsWith('2')).flatMap(({ content }) => content);
  const [accept] = preferredOf(successes) ?? [];
  return {
    schemas: responses.map(({ code, content }): [string, Named<Schema>] => [
      code,
      content.map(([type, media]) => [essenceOf(type), schemaOf(type, media)]),
    ]),
    examples: responses.flatMap(({ code, content }) => {
      const hasOwn = content.filter(([, media]) => description.examplesOf(media).length > 0);
      const preferred = preferredOf(content);
      return (hasOwn.length > 0 || !preferred ? hasOwn : [preferred]).flatMap((media) =>
        examplesOf(description, code, media),
      );
    }),
    about: responses
      .filter(({ about }) => about)
      .map(({ code, about }) => `- \`${code}\` ${about.replaceAll('\n', '\n  ')}`)
      .join('\n'),
    accept: accept?.includes('*') ? undefined : accept,
  };
}
