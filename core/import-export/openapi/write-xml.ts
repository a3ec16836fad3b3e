import type { Schema } from '../../schema/schema';
import { schemasOfMember } from '../../schema/validator';
import { entriesOf, isDataObject } from '../reading/exact-data';
import type { Description } from './description';
import { listOf, textOf } from './schemas/data-values';
import { plainText } from './serialize';

const escape = (text: string): string => text.replace(/[&<>"\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const xmlName = (name: string): string =>
  name.replace(/[^\p{L}\p{N}_.:-]/gu, '_').replace(/^(?![\p{L}_])/u, '_');

/** A value as XML, with the names, attributes and wrappers that its schema's `xml` objects ask for. */
export function writeXml(description: Description, schema: Schema, root: unknown): string {
  const { sampler } = description;
  const membersOf = (schemas: Schema[], key: string): Schema[] =>
    sampler.partsOf(...schemas).flatMap((part) => schemasOfMember(part, key));

  function hintsOf(
    schemas: Schema[],
    key: string,
  ): { name: string; namespace: string; isAttribute: boolean; isWrapped: boolean } {
    const given = description.written(schemas, 'xml');
    const xml = isDataObject(given) ? given : {};
    const prefix = xml.prefix ? xmlName(textOf(xml.prefix)) : '';
    return {
      name: (prefix && `${prefix}:`) + xmlName(textOf(xml.name) || key),
      namespace: xml.namespace ? ` xmlns${prefix && `:${prefix}`}="${escape(textOf(xml.namespace))}"` : '',
      isAttribute: xml.attribute === true,
      isWrapped: xml.wrapped === true,
    };
  }

  function element(schemas: Schema[], key: string, value: unknown, isRoot = false): string[] {
    const { name, namespace, isWrapped } = hintsOf(schemas, key);
    const around = (lines: string[], attributes = ''): string[] => [
      `<${name}${namespace}${attributes}>`,
      ...lines.map((line) => `  ${line}`),
      `</${name}>`,
    ];
    if (Array.isArray(value)) {
      const items = sampler.partsOf(...schemas).flatMap((part) => part.items ?? []);
      const lines = listOf(value).flatMap((item) => element(items, isWrapped ? name : key, item));
      return isWrapped || isRoot ? around(lines) : lines;
    }
    if (!isDataObject(value)) return [`<${name}${namespace}>${escape(plainText(value))}</${name}>`];
    let attributes = '';
    const lines = entriesOf(value).flatMap(([member, child]) => {
      const inner = membersOf(schemas, member);
      const hints = hintsOf(inner, member);
      if (!hints.isAttribute) return element(inner, member, child);
      attributes += ` ${hints.name}="${escape(plainText(child))}"`;
      return [];
    });
    return around(lines, attributes);
  }

  const lines = element([schema], schema.ref?.replace(/.*\//s, '') ?? 'root', root, true);
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...lines].join('\n');
}
